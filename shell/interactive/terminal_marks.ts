/** Tells the terminal its title, the working directory, and where prompts and outputs lie. */
import { type Environment, splitPath } from "../../protocol/mod.ts";
import { writeStdout } from "../../system/stdio.ts";
import { printable } from "../editor/layout.ts";
import { shortCwd } from "./prompt.ts";

/** Each code has a switch of its own in `$env.config.shell_integration`. */
function send(env: Environment, code: 2 | 7 | 133, text: string): void {
  const isWanted = env.setting("shell_integration", `osc${code}`) === true;
  // The Linux console would print these.
  if (isWanted && env.text("TERM") !== "linux") writeStdout(`\x1b]${code};${text}\x1b\\`);
}

export function markPrompt(env: Environment): void {
  const { root, names } = splitPath(env.cwd.toWellFormed());
  // On Windows the root holds a drive, which a URL has as its first name.
  const drive = root.match(/^\w:/) ?? [];
  const path = [...drive, ...names.map(encodeURIComponent)].join("/");
  send(env, 2, shortCwd(env));
  send(env, 7, `file://${Deno.hostname()}/${path}`);
  send(env, 133, "A");
}

export function markOutput(env: Environment, entry: string): void {
  send(env, 2, `${shortCwd(env)}> ${printable(entry.trim().split(/\s/, 1)[0]!.slice(0, 80))}`);
  send(env, 133, "C");
}

export function markEnd(env: Environment, status: number): void {
  send(env, 133, `D;${status}`);
  if (env.setting("shell_integration", "reset_application_mode") === true) writeStdout("\x1b[?1l");
}
