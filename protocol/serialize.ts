/** What the writers of every format do with a closure. */
import { shellError } from "./error.ts";
import type { Sources } from "./span.ts";
import type { Closure } from "./value.ts";

/** A closure's source text. Without `sources`, which `--serialize` supplies, it is an error. */
export function closureText(closure: Closure, sources: Sources | undefined): string {
  const text = sources?.textOf(closure.code.span);
  if (text !== undefined) return text;
  throw shellError("unsupported_input", "Unsupported input", {
    label: "closures are not deserializable, so can't be written as data",
    help: "With --serialize, a `to` command writes a closure's source as a string.",
  });
}
