import { type Environment, homeOf, isAbsolute, joinPath, shellError } from "../protocol/mod.ts";

const FOLDERS = {
  config: ["XDG_CONFIG_HOME", ".config", "Library/Application Support", "APPDATA"],
  data: ["XDG_DATA_HOME", ".local/share", "Library/Application Support", "APPDATA"],
  cache: ["XDG_CACHE_HOME", ".cache", "Library/Caches", "LOCALAPPDATA"],
} as const;

export type FolderKind = keyof typeof FOLDERS;

/** Where this platform keeps a user's files of some kind; `undefined` without a home. */
export function findUserFolder(kind: FolderKind, env: Environment): string | undefined {
  const [variable, unix, mac, windows] = FOLDERS[kind];
  const chosen = env.text(variable);
  if (chosen !== undefined && isAbsolute(chosen)) return chosen;
  if (Deno.build.os === "windows") return env.text(windows);
  const home = homeOf(env);
  return home && joinPath(home, Deno.build.os === "darwin" ? mac : unix);
}

export function userFolder(kind: FolderKind, env: Environment): string {
  const folder = findUserFolder(kind, env);
  if (folder !== undefined) return folder;
  const [variable, , , windows] = FOLDERS[kind];
  const usual = Deno.build.os === "windows" ? windows : "HOME";
  throw shellError("no_home", `Can't find your ${kind} folder.`, {
    label: `${usual} is not set`,
    help: `Set ${usual}, or ${variable}.`,
  });
}
