/** What the file commands make of their arguments. */
import type { Call, List } from "../../protocol/mod.ts";

/** Whether a rest parameter's default applies. Spreading an empty list asks for no paths at all. */
export function isLeftOut(paths: List, parameter: string, call: Call): boolean {
  return paths.length === 0 && call.spanOf(parameter) === call.head;
}
