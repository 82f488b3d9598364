/** Commands that look a path up in the file system. */
import {
  command,
  type Environment,
  expandShorthand,
  joinPath,
  normalizePath,
  resolvePath,
  shellError,
  toggle,
} from "../../protocol/mod.ts";
import { typeOfMode } from "../../system/file_details.ts";
import { type FileStatus, linkStatOf, statOf, withPath } from "../../system/files.ts";
import { mapPaths } from "./components.ts";

const noSymlink = toggle("Don't follow symbolic links", "n");

function absolute(path: string, env: Environment): string {
  return resolvePath(expandShorthand(path, env), env);
}

/** What is at the path itself, even if that is a broken link. A folder that is shut is an error. */
function entryAt(path: string): FileStatus | undefined {
  return linkStatOf(path) ?? withPath(path, undefined, () => {
    try {
      return Deno.lstatSync(path);
    } catch (error) {
      if (error instanceof Deno.errors.PermissionDenied) throw error;
      return undefined;
    }
  });
}

export const pathExists = command({
  name: "path exists",
  description: "Tell whether there is anything at a path.",
  io: "string -> bool, list<string> -> list<bool>",
  isConst: true,
  flags: { "no-symlink": noSymlink },
  examples: [["Check two paths", "['.' 'no-such-file'] | path exists", "[true, false]"]],
  run: ({ flags }, input, { env }) =>
    mapPaths(input, (path) => {
      if (path === "") return false;
      const whole = absolute(path, env);
      return flags["no-symlink"] ? entryAt(whole) !== undefined : statOf(whole) !== undefined;
    }),
});

export const pathType = command({
  name: "path type",
  description: "Tell what is at a path: a file, dir, symlink and so on, or null for nothing.",
  io: "string -> string, list<string> -> list<string>",
  isConst: true,
  examples: [["The working folder", "'.' | path type", "'dir'"]],
  run: (_, input, { env }) =>
    mapPaths(input, (path) => {
      const entry = path === "" ? undefined : entryAt(absolute(path, env));
      if (entry === undefined) return null;
      if (entry.isSymlink) return "symlink";
      return entry.isFile ? "file" : entry.isDirectory ? "dir" : typeOfMode(entry.mode ?? 0);
    }),
});

export const pathExpand = command({
  name: "path expand",
  description: "Make a path absolute, resolving `~`, dots and links.",
  io: "string -> string, list<string> -> list<string>",
  isConst: true,
  flags: { strict: toggle("Fail if the path does not exist", "s"), "no-symlink": noSymlink },
  examples: [["Tidy a path", "'/no/such/../place' | path expand", "'/no/place'"]],
  run: ({ flags }, input, { env }) =>
    mapPaths(input, (path) => {
      const whole = path === "" ? env.cwd : joinPath(env.cwd, expandShorthand(path, env));
      const isThere = (flags.strict || !flags["no-symlink"]) && statOf(whole) !== undefined;
      if (flags.strict && !isThere) {
        throw shellError("error", "Could not expand path", { label: `${whole} does not exist` });
      }
      return (isThere && !flags["no-symlink"] && realPathOf(whole)) || normalizePath(whole);
    }),
});

function realPathOf(path: string): string | undefined {
  try {
    return Deno.realPathSync(path);
  } catch {
    return undefined;
  }
}
