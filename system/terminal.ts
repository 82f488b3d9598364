/** The terminal, if there is one: its size, its colours and its mode. */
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

/** Runs `read` with keys arriving one by one and unechoed; Ctrl-C is then a key like any other. */
export function inRawMode<T>(read: () => T): T {
  Deno.stdin.setRaw(true);
  try {
    return read();
  } finally {
    Deno.stdin.setRaw(false);
  }
}
