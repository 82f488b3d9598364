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

interface Place {
  readonly path: string;
  /** From where the search began, written with `/`. */
  readonly relative: string;
  readonly entry: Entry;
  readonly level: number;
}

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
    const exclusions = (patterns: readonly string[]) => {
      const all = patterns.map((each) => globRegex(each, call.spanOf("exclude")));
      return (relative: string) => all.length > 0 && all.some((regex) => regex.test(relative));
    };
    const isExcluded = exclusions(flags.exclude ?? []);
    const isPruned = exclusions(flags.exclude?.filter((each) => each.endsWith("**")) ?? []);
    const isWanted = (entry: Entry) =>
      !(flags["no-dir"] && entry.isDirectory || flags["no-file"] && entry.isFile ||
        flags["no-symlink"] && entry.isSymlink);

    /** What is still to be looked at, with the next last. */
    const pending: Place[] = [];
    /** Queues what is inside the place, and says whether it is itself a result. */
    const visit = (place: Place): boolean => {
      const { path, relative, entry, level } = place;
      const isFollowed = entry.isSymlink && flags["follow-symlinks"];
      const isFolder = entry.isDirectory || (isFollowed && leadsOnward(path));
      if (isFolder && level < limit && !isPruned(relative)) queueInside(place, pending);
      const matches = regex === undefined ||
        (level > 0 || depth === Infinity) && regex.test(relative);
      return matches && !isExcluded(relative) && isWanted(isFollowed && statOf(path) || entry);
    };

    const folder = regex === undefined ? prefix : prefix.replace(/(?<=.)\/$/, "");
    const root = resolvePath(expandShorthand(folder, call.env), call.env);
    const start = (regex === undefined ? linkStatOf : statOf)(root);
    if (start !== undefined) pending.push({ path: root, relative: "", entry: start, level: 0 });
    return ListStream.pulling(() => {
      for (let place; (place = pending.pop()) !== undefined;) if (visit(place)) return place.path;
      return undefined;
    });
  },
});

function queueInside({ path, relative, level }: Place, pending: Place[]): void {
  const base = joinPath(path, "");
  const relativeBase = level === 0 ? "" : `${relative}/`;
  for (const entry of entriesOf(path).reverse()) {
    const { name } = entry;
    pending.push({ path: base + name, relative: relativeBase + name, entry, level: level + 1 });
  }
}
