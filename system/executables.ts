/** Finding programs on the `PATH`. */
import {
  type Environment,
  isList,
  joinPath,
  LIST_SEPARATOR,
  resolvePath,
} from "../protocol/mod.ts";
import { entriesOf, statOf } from "./files.ts";

const WINDOWS = Deno.build.os === "windows";

function searchPath(env: Environment): string[] {
  const path = env.get("PATH") ?? [];
  const folders = typeof path === "string" ? path.split(LIST_SEPARATOR) : path;
  if (!isList(folders)) return [];
  return folders.filter((folder) => typeof folder === "string")
    .map((folder) => joinPath(env.cwd, folder));
}

function isExecutable(path: string): boolean {
  const info = statOf(path);
  return info !== undefined && info.isFile && (WINDOWS || (info.mode! & 0o111) !== 0);
}

/** Every program that the name could mean, best first. A name with a separator is a path. */
export function* findExecutables(name: string, env: Environment): Generator<string, undefined> {
  if (name === "") return;
  const paths = (WINDOWS ? /[\\/]/ : /\//).test(name)
    ? [resolvePath(name, env)]
    : searchPath(env).map((folder) => joinPath(folder, name));
  const suffixes = WINDOWS ? (env.text("PATHEXT") ?? ".COM;.EXE;.BAT;.CMD").split(";") : [];
  for (const path of paths) {
    for (const suffix of [...suffixes, ""]) if (isExecutable(path + suffix)) yield path + suffix;
  }
}

export function findExecutable(name: string, env: Environment): string | undefined {
  return findExecutables(name, env).next().value;
}

/** The programs on the `PATH`, in its order; `wanted` saves looking closely at the others. */
export function* allExecutables(
  env: Environment,
  wanted: (name: string) => boolean = () => true,
): Generator<{ name: string; path: string }> {
  for (const folder of searchPath(env)) {
    for (const { name } of entriesOf(folder)) {
      const path = joinPath(folder, name);
      if (wanted(name) && isExecutable(path)) yield { name, path };
    }
  }
}
