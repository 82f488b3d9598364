import type { Expression } from "./ast.ts";
import type { CallWords } from "./calls.ts";
import { constantText, readKeyword } from "./keyword_arguments.ts";
import { literal, type Parser, type ParserHost } from "./parser.ts";

/** Carried by the command `plugin add`, so that only programs that need it load the plugin host. */
export interface PluginLoader {
  /** Makes a plugin's commands known to the host. Throws if it can't. */
  usePlugin(host: ParserHost, name: string, registryPath: string | undefined): void;
}

export function parsePluginUse(p: Parser, call: CallWords): Expression {
  const { first, flag } = readKeyword(p, call);
  const name = constantText(p, first);
  const registry = flag("plugin-config");
  // The first parse gets a placeholder, which has the command loaded and the text parsed again.
  const loader = p.host.builtin("plugin add") as Partial<PluginLoader> | undefined;
  const before = p.errors.length;
  // Text that is only being highlighted must not bring a plugin in.
  if (name !== undefined && p.annotations === undefined) {
    const path = typeof registry === "string" ? registry : undefined;
    p.catching(() => loader?.usePlugin?.(p.host, name, path));
  }
  p.errors[before]?.at(first.span);
  return literal(null, call.span);
}
