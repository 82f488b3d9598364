/** What the terminal, if there is one, can show. */
import type { Environment } from "../protocol/mod.ts";

export interface TerminalSize {
  readonly columns: number;
  readonly rows: number;
}

/** `undefined` if no standard stream is a terminal, or it has no size. */
export function terminalSize(): TerminalSize | undefined {
  try {
    const size = Deno.consoleSize();
    return size.columns > 0 && size.rows > 0 ? size : undefined;
  } catch {
    return undefined;
  }
}

function isSet(env: Environment, name: string): boolean {
  const value = env.get(name) ?? "";
  return !["", "0", "false", 0, false].includes(value as string);
}

/** `use_ansi_coloring` decides; on `auto`, FORCE_COLOR, NO_COLOR, CLICOLOR and then the stream. */
export function usesColor(env: Environment, stream: { isTerminal(): boolean } = Deno.stdout) {
  const setting = env.setting("use_ansi_coloring");
  if (typeof setting === "boolean") return setting;
  if (isSet(env, "FORCE_COLOR")) return true;
  if (isSet(env, "NO_COLOR")) return false;
  if (env.get("CLICOLOR") !== undefined) return isSet(env, "CLICOLOR");
  return stream.isTerminal() && env.text("TERM") !== "dumb";
}
