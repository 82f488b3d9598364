/** What the file commands make of their arguments. */
import { type Call, type Environment, expandShorthand, type List } from "../../protocol/mod.ts";

/** Whether a rest parameter's default applies. Spreading an empty list asks for no paths at all. */
export function isLeftOut(paths: List, parameter: string, call: Call): boolean {
  return paths.length === 0 && call.spanOf(parameter) === call.head;
}

/** For the few arguments in which a leading `~` is the home folder even if it was quoted. */
export function textWithHome(path: string, env: Environment): string {
  return path.startsWith("~") ? expandShorthand(path, env) : path;
}
