/** The words that start a plugin. */
import { type Environment, extensionOf } from "../../protocol/mod.ts";
import { findExecutable } from "../../system/executables.ts";
import { withPath } from "../../system/files.ts";
import type { PluginIdentity } from "./registry_file.ts";

const WINDOWS = Deno.build.os === "windows";

const INTERPRETERS: Readonly<Record<string, readonly string[]>> = {
  py: [WINDOWS ? "python" : "python3"],
  rb: ["ruby"],
  jar: ["java", "-jar"],
  sh: ["sh"],
  bat: ["cmd", "/c"],
  cmd: ["cmd", "/c"],
};

/** Runs a module on the Deno that is running us, or that is compiled into us. */
export function ownRuntime(denoArguments: readonly string[] = ["run", "--quiet", "-A"]): string[] {
  return [Deno.execPath(), ...Deno.build.standalone ? ["--run-plugin"] : denoArguments];
}

function ownShell(): string[] {
  return Deno.build.standalone ? [Deno.execPath()] : [...ownRuntime(), Deno.mainModule];
}

function interpreterOf(filename: string, env: Environment): readonly string[] {
  const extension = extensionOf(filename) ?? "";
  if (extension === "nu") return [...ownShell(), "--stdin"];
  if (Object.hasOwn(INTERPRETERS, extension)) return INTERPRETERS[extension]!;
  using file = withPath(filename, undefined, () => Deno.openSync(filename));
  const start = new Uint8Array(512);
  file.readSync(start);
  const denoArguments = /^#!\S*env +-S +deno +(.*\S)/.exec(new TextDecoder().decode(start))?.[1];
  const isRunnable = !WINDOWS && findExecutable(filename, env) !== undefined;
  if (denoArguments !== undefined) {
    const hasDeno = isRunnable && findExecutable("deno", env) !== undefined;
    return hasDeno ? [] : ownRuntime(denoArguments.split(/ +/));
  }
  return !isRunnable && /^m?[jt]s$/.test(extension) ? ownRuntime() : [];
}

export function commandLineOf({ filename, shell }: PluginIdentity, env: Environment): string[] {
  const [program, ...args] = shell === undefined ? interpreterOf(filename, env) : [shell];
  const before = program === undefined ? [] : [findExecutable(program, env) ?? program, ...args];
  return [...before, filename, "--stdio"];
}
