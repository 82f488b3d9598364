/** Arithmetic on paths as text. Nothing here touches the disk. */
import type { Environment } from "./environment.ts";

const WINDOWS = Deno.build.os === "windows";
export const SEPARATOR: string = WINDOWS ? "\\" : "/";
/** What parts the folders in a variable such as PATH. */
export const LIST_SEPARATOR: string = WINDOWS ? ";" : ":";
const SEPARATORS = WINDOWS ? /[\\/]/ : /\//;
const WINDOWS_ROOT = /^(?:[a-zA-Z]:[\\/]|[\\/]{1,2})/;
/** What `normalizePath` has to mend: a doubled separator, or `.` or `..` as a name. */
const IRREGULAR = /\/\/|(?:^|\/)\.\.?(?:\/|$)/;

function isSeparatorAt(path: string, index: number): boolean {
  const code = path.charCodeAt(index);
  return code === 0x2f || (WINDOWS && code === 0x5c);
}

function rootOf(path: string): string {
  return WINDOWS ? WINDOWS_ROOT.exec(path)?.[0] ?? "" : path.startsWith("/") ? "/" : "";
}

export function isAbsolute(path: string): boolean {
  return rootOf(path) !== "";
}

/** The root (empty for a relative path) and the names after it. */
export function splitPath(path: string): { root: string; names: string[] } {
  const root = rootOf(path);
  const names: string[] = [];
  for (let start = root.length, end = start; start < path.length; start = ++end) {
    while (end < path.length && !isSeparatorAt(path, end)) end++;
    if (end > start) names.push(path.slice(start, end));
  }
  return { root, names };
}

/** Joins the parts; an absolute one replaces all before it. */
export function joinPath(...parts: string[]): string {
  let path = "";
  for (const part of parts) {
    if (path === "" || isAbsolute(part)) path = part;
    else path += isSeparatorAt(path, path.length - 1) ? part : SEPARATOR + part;
  }
  return path;
}

/** Drops each `.`, and each `..` with the name before it. A trailing separator stays. */
export function normalizePath(path: string): string {
  if (!WINDOWS && !IRREGULAR.test(path)) return path;
  const { root, names } = splitPath(path);
  const kept: string[] = [];
  for (const name of names) {
    if (name === ".." && kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (name !== "." && (name !== ".." || root === "")) kept.push(name);
  }
  const trailing = kept.length > 0 && SEPARATORS.test(path.at(-1)!) ? SEPARATOR : "";
  return root + kept.join(SEPARATOR) + trailing || (path === "" ? "" : ".");
}

export function parentOf(path: string): string {
  const { root, names } = splitPath(path);
  return root + names.slice(0, -1).join(SEPARATOR);
}

export function fileNameOf(path: string): string {
  const least = rootOf(path).length;
  let end = path.length;
  while (end > least && isSeparatorAt(path, end - 1)) end--;
  let start = end;
  while (start > least && !isSeparatorAt(path, start - 1)) start--;
  return path.slice(start, end);
}

/** The extension, without its dot; empty if there is none. */
export function extensionOf(path: string): string {
  const name = fileNameOf(path);
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(dot + 1) : "";
}

export function homeOf(env: Environment): string | undefined {
  return env.text(WINDOWS ? "USERPROFILE" : "HOME");
}

/** Expands a leading `~`, and `...` to `../..` and so on, as in a bare word. */
export function expandShorthand(path: string, env: Environment): string {
  if (path === "~" || (path.startsWith("~") && SEPARATORS.test(path[1]!))) {
    path = (homeOf(env) ?? "~") + path.slice(1);
  }
  if (!path.includes("...") || path.includes("://")) return path;
  return path.split(SEPARATORS)
    .map((name) => /^\.{3,}$/.test(name) ? Array(name.length - 1).fill("..").join(SEPARATOR) : name)
    .join(SEPARATOR);
}

/** For the few arguments in which a leading `~` is the home folder even if it was quoted. */
export function textWithHome(path: string, env: Environment): string {
  return path.startsWith("~") ? expandShorthand(path, env) : path;
}

/** The absolute path that a command's argument names. Never hand a relative path to Deno. */
export function resolvePath(path: string, env: Environment): string {
  return normalizePath(joinPath(env.cwd, path));
}
