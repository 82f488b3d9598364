import type { Argument, Expression } from "./ast.ts";
import type { CallWords } from "./calls.ts";
import { constantText, readKeyword } from "./keyword_arguments.ts";
import { literal, type Parser } from "./parser.ts";

export function parsePluginUse(p: Parser, call: CallWords, given: readonly Argument[]): Expression {
  const { first, flag } = readKeyword(p, call, given);
  const name = constantText(p, first);
  const registry = flag("plugin-config");
  // Asking for this command has the plugin host loaded, and the text parsed again.
  p.host.builtin("plugin add");
  const before = p.errors.length;
  if (name !== undefined) {
    p.catching(() => p.host.usePlugin(name, typeof registry === "string" ? registry : undefined));
  }
  p.errors[before]?.at(first.span);
  return literal(null, call.span);
}
