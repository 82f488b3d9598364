import {
  arg,
  command,
  expandShorthand,
  flag,
  joinPath,
  ListStream,
  resolvePath,
  shellError,
  toggle,
  toText,
} from "../../protocol/mod.ts";
import { entriesOf, leadsOnward, linkStatOf, statOf } from "../../system/files.ts";
import { globRegex, readGlobExpression } from "../../system/glob_expression.ts";
import { countOf } from "../shared/counts.ts";

type Entry = Pick<Deno.DirEntry, "isFile" | "isDirectory" | "isSymlink">;

export const glob = command({
  name: "glob",
  description: "List the absolute paths that match a pattern.",
  details: "Besides `*`, `?`, `[a-z]` and `**`, a pattern can hold alternatives as `{a,b}`, " +
    "repetitions as `<[0-9]:1,3>`, and `(?i)` to ignore case from there on.",
  searchTerms: ["find", "pattern", "wildcard"],
  io: "nothing -> list<string>",
  required: { glob: arg("oneof<string, glob>", "The pattern") },
  flags: {
    depth: flag("int", "How many levels deep to search", "d"),
    "no-dir": toggle("Leave out folders", "D"),
    "no-file": toggle("Leave out files", "F"),
    "no-symlink": toggle("Leave out symbolic links", "S"),
    "follow-symlinks": toggle("Search the folders that links lead to", "l"),
    exclude: flag("list<string>", "Patterns to leave out; `x/**` is not even searched", "e"),
  },
  examples: [
    ["Find by extension", "touch a.ts b.js c.md; glob '*.{ts,js}' | length", "2"],
    ["Search all but one folder", "mkdir src out; glob **/* -e [out/**] | length", "2"],
  ],
  run({ glob: argument, flags }, _, call) {
    const [pattern, span] = [toText(argument), call.spanOf("glob")];
    if (pattern === "") {
      throw shellError("error", "The glob pattern must not be empty", { label: "empty", span });
    }
    const { prefix, regex, depth } = readGlobExpression(pattern, span);
    const limit = Math.min(depth, countOf(flags.depth ?? Infinity, call.spanOf("depth")));
    const excluded = (flags.exclude ?? []).map((each) => ({
      regex: globRegex(each, call.spanOf("exclude")),
      prunes: each.endsWith("**"),
    }));
    const isWanted = (entry: Entry) =>
      !(flags["no-dir"] && entry.isDirectory || flags["no-file"] && entry.isFile ||
        flags["no-symlink"] && entry.isSymlink);

    function* visit(
      path: string,
      relative: string,
      entry: Entry,
      level: number,
    ): Generator<string> {
      const isFollowed = entry.isSymlink && flags["follow-symlinks"];
      const seen = isFollowed && statOf(path) || entry;
      const exclusions = excluded.filter(({ regex }) => regex.test(relative));
      const matches = regex === undefined || (level > 0 || depth === Infinity) &&
          regex.test(relative);
      if (matches && exclusions.length === 0 && isWanted(seen)) yield path;
      if (level >= limit || exclusions.some(({ prunes }) => prunes)) return;
      if (!entry.isDirectory && !(isFollowed && leadsOnward(path))) return;
      for (const inner of entriesOf(path)) {
        const name = level === 0 ? inner.name : `${relative}/${inner.name}`;
        yield* visit(joinPath(path, inner.name), name, inner, level + 1);
      }
    }

    const folder = regex === undefined ? prefix : prefix.replace(/(?<=.)\/$/, "");
    const root = resolvePath(expandShorthand(folder, call.env), call.env);
    const start = (regex === undefined ? linkStatOf : statOf)(root);
    return ListStream.from(start === undefined ? [] : visit(root, "", start, 0));
  },
});
