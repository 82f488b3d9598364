import {
  type Environment,
  expandShorthand,
  joinPath,
  quote,
  resolvePath,
  SEPARATOR,
} from "../../../protocol/mod.ts";
import { entriesOf, statOf } from "../../../system/files.ts";
import type { Stem } from "./spot.ts";
import { matcher, sorted, type Suggestion, unquoted } from "./suggestion.ts";

/** Backticks keep a leading `~` working, but would leave a name's `*` or `[` to act as a glob. */
function pathWord(path: string, expanded: string, typed: string): string {
  const isBare = /^[\p{L}\p{M}\p{N}_.~\/:@+,=%-]+$/u.test(path) &&
    !/^(?:-|true$|false$|null$)/.test(path);
  if (isBare && !/^["'`]/.test(typed)) return path;
  if (!/[`*?[\]{}]/.test(path) && !/^["']/.test(typed)) return `\`${path}\``;
  return expanded.includes("'") || typed[0] === '"' ? quote(expanded) : `'${expanded}'`;
}

/** Folders, and the files that `wants`, under `base` unless the stem is absolute. */
export function completePath(
  stem: Stem,
  env: Environment,
  wants: (name: string) => boolean = () => true,
  base = env.cwd,
): Suggestion[] {
  const typed = unquoted(stem.typed);
  if (/^(?:~|(?:.*\/)?\.{2,})$/.test(typed)) {
    return [stem.suggest(typed + SEPARATOR, { kind: "directory", isWhole: false })];
  }
  const cut = Math.max(typed.lastIndexOf("/"), typed.lastIndexOf(SEPARATOR)) + 1;
  const [written, begun] = [typed.slice(0, cut), typed.slice(cut)];
  const expanded = expandShorthand(written, env);
  const folder = resolvePath(joinPath(base, expanded), env);
  const matches = matcher(begun, stem.matching);
  const suggestions = entriesOf(folder).flatMap(({ name, isDirectory, isSymlink }) => {
    if (!matches(name) || (name[0] === "." && begun[0] !== ".")) return [];
    const isFolder = isDirectory || (isSymlink && statOf(joinPath(folder, name))?.isDirectory);
    if (!isFolder && !wants(name)) return [];
    const label = isFolder ? name + SEPARATOR : name;
    // A file that is itself called `~x` must not be taken for a home folder.
    const lead = written === "" && name[0] === "~" ? `.${SEPARATOR}` : "";
    const text = pathWord(lead + written + label, lead + expanded + label, stem.typed);
    return stem.suggest(label, { text, kind: isFolder ? "directory" : "file", isWhole: !isFolder });
  });
  return sorted(suggestions, begun);
}
