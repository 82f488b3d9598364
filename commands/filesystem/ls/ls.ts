import {
  arg,
  type Call,
  command,
  fileNameOf,
  Glob,
  isAbsolute,
  joinPath,
  ListStream,
  normalizePath,
  Rec,
  resolvePath,
  shellError,
  type Span,
  toggle,
} from "../../../protocol/mod.ts";
import { linkStatOf, notFound, readFolder, statOf } from "../../../system/files.ts";
import { isPattern, matchPaths, pathText } from "../../../system/glob.ts";
import { isLeftOut } from "../path_arguments.ts";
import { rowMaker } from "./rows.ts";

export const ls = command({
  name: "ls",
  description: "List files and folders, with their types, sizes and times.",
  searchTerms: ["dir", "list"],
  io: "nothing -> table",
  rest: { pattern: arg("oneof<glob, string>", "Folders to list, files, or patterns") },
  flags: {
    all: toggle("Include hidden files", "a"),
    long: toggle("Add columns for links, permissions, owners and other times", "l"),
    "short-names": toggle("Give names without their folders", "s"),
    "full-paths": toggle("Give absolute paths", "f"),
    du: toggle("Give as a folder's size that of all it holds", "d"),
    directory: toggle("List a folder itself, not what is in it", "D"),
    "mime-type": toggle("Give as a file's type the one its extension suggests", "m"),
    threads: toggle("Allow the rows in any order; nook gives them sorted all the same", "t"),
  },
  examples: [
    [
      "List this folder",
      "mkdir b; touch a; ls | select name type",
      "[[name, type]; [a, file], [b, dir]]",
    ],
    [
      "Search folders at any depth",
      "mkdir x/y; touch x/y/z.md; ls -s **/*.md | get name",
      "['z.md']",
    ],
  ],
  run({ pattern: patterns, flags }, _, call) {
    const { env } = call;
    const listings = (isLeftOut(patterns, "pattern", call) ? ["."] : patterns)
      .map((pattern, i) => listed(pattern, flags, call, call.spanOf("pattern", i)));
    const rowOf = rowMaker(flags);
    const rows = ListStream.from(listings.values().flatMap((paths) => paths)).map((item) => {
      const written = item as string;
      const path = joinPath(env.cwd, written);
      if (flags["short-names"]) return rowOf(fileNameOf(written) || written, path);
      return rowOf(flags["full-paths"] ? normalizePath(path) : written, path);
    });
    rows.metadata = {
      pathColumns: ["name"],
      custom: Rec.of({ table_width_priority_columns: ["name"] }),
    };
    return rows;
  },
});

/** The paths that one argument stands for, relative unless it is absolute. */
function listed(
  pattern: Glob | string,
  { all, directory }: { all: boolean; directory: boolean },
  { env }: Call,
  span: Span,
): Iterable<string> {
  const text = pathText(pattern, env);
  const isShown = (path: string) => all || !fileNameOf(path).startsWith(".");
  if (isPattern(pattern)) {
    const matches = matchPaths(text, env.cwd, { skipsHiddenFolders: !all, span });
    const first = matches.next();
    if (first.done) throw noMatches(text, span);
    const paths = [[first.value], matches].values().flatMap((part) => part);
    return fileNameOf(text).startsWith(".") ? paths : paths.filter(isShown);
  }
  const path = resolvePath(text, env);
  if (text === "" || linkStatOf(path) === undefined) {
    throw pattern instanceof Glob && !pattern.noExpand || text === ""
      ? notFound(text && path, span)
      : noMatches(text, span);
  }
  const written = isAbsolute(text) ? path : normalizePath(text);
  if (directory) return [written.replace(/(?<=[^\\/:])[\\/]$/, "")];
  if (!statOf(path)?.isDirectory) return [written];
  const prefix = /^\.[\\/]?$/.test(written) ? "" : written;
  return readFolder(path, span).filter(({ name }) => all || !name.startsWith("."))
    .map(({ name }) => joinPath(prefix, name));
}

function noMatches(pattern: string, span: Span) {
  return shellError("error", `No matches found for ${pattern}`, {
    label: "Pattern, file or folder not found",
    span,
  });
}
