/** The patterns in bare words, as `ls`, `open` and external commands take them: `* ? [a-z] **`. */
import {
  type Environment,
  expandShorthand,
  type Glob,
  joinPath,
  resolvePath,
  shellError,
  type Span,
  splitPath,
} from "../protocol/mod.ts";
import { homeOfUser } from "./accounts.ts";
import { entriesOf, leadsOnward, linkStatOf, statOf } from "./files.ts";

export interface GlobOptions {
  /** Wildcards don't match a leading dot. */
  readonly skipsHidden?: boolean;
  /** `**` doesn't enter folders whose names start with a dot. */
  readonly skipsHiddenFolders?: boolean;
  readonly span?: Span;
}

/** A name as it stands, a pattern for one name, or `null` for any number of folders. */
type Step = string | { readonly regex: RegExp; readonly wantsHidden: boolean } | null;

export function hasWildcards(pattern: string): boolean {
  return /[*?[]/.test(pattern);
}

/** An argument's path as text. Only a bare word has `~`, `~user` and `...` expanded. */
export function pathText(argument: Glob | string, env: Environment): string {
  if (typeof argument === "string") return argument;
  if (argument.noExpand) return argument.pattern;
  const text = argument.pattern.replace(
    /^~([\w.-]+)(?=\/|$)/,
    (word, user) => homeOfUser(user) ?? word,
  );
  return expandShorthand(text, env);
}

/** Whether an argument stands for the paths that match it, rather than for itself. */
export function isPattern(argument: Glob | string): boolean {
  return typeof argument !== "string" && !argument.noExpand && hasWildcards(argument.pattern);
}

/** The absolute paths that an argument names and that exist, in order. There may be none. */
export function expandPaths(
  argument: Glob | string,
  env: Environment,
  options: GlobOptions = {},
): string[] {
  const text = pathText(argument, env);
  if (isPattern(argument)) {
    return matchPaths(text, env.cwd, options).map((path) => resolvePath(path, env)).toArray();
  }
  const path = resolvePath(text, env);
  return text === "" || linkStatOf(path) === undefined ? [] : [path];
}

/** The paths that match, written as the pattern is: relative to `cwd` unless it is absolute. */
export function matchPaths(pattern: string, cwd: string, options: GlobOptions = {}) {
  const { root, names } = splitPath(pattern);
  const steps = names.filter((name, i) => name !== "." && (name !== "**" || names[i - 1] !== "**"))
    .map((name): Step => {
      if (name === "**") return null;
      if (!hasWildcards(name)) return name;
      return { regex: namePattern(name, options.span), wantsHidden: name.startsWith(".") };
    });
  const onlyFolders = pattern.endsWith("/");
  const isFolder = (path: string) => statOf(joinPath(cwd, path))?.isDirectory === true;

  const fits = (step: Step, name: string) => {
    if (typeof step === "string" || step === null) return step === name;
    if (options.skipsHidden && name.startsWith(".") && !step.wantsHidden) return false;
    return step.regex.test(name);
  };

  function* walk(path: string, at: number): Generator<string, void, undefined> {
    const step = steps[at];
    if (step === undefined) {
      if (path !== "" && (!onlyFolders || isFolder(path))) yield path;
    } else if (step === null) yield* descend(path, at);
    else if (typeof step === "string") {
      const next = joinPath(path, step);
      if (linkStatOf(joinPath(cwd, next)) !== undefined) yield* walk(next, at + 1);
    } else {
      for (const { name } of entriesOf(joinPath(cwd, path))) {
        if (fits(step, name)) yield* walk(joinPath(path, name), at + 1);
      }
    }
  }

  function* descend(folder: string, at: number): Generator<string, void, undefined> {
    const next = steps[at + 1];
    const isLast = at + 2 === steps.length && !onlyFolders;
    for (const { name, isDirectory, isSymlink } of entriesOf(joinPath(cwd, folder))) {
      const path = joinPath(folder, name);
      if (next !== undefined && fits(next, name)) {
        if (isLast) yield path;
        else yield* walk(path, at + 2);
      }
      if (name.startsWith(".") && (options.skipsHidden || options.skipsHiddenFolders)) continue;
      if (!isDirectory && !(isSymlink && leadsOnward(joinPath(cwd, path)))) continue;
      if (next === undefined) yield path;
      yield* descend(path, at);
    }
  }

  return walk(root, 0);
}

/** A test of a whole path, in which `*` also matches separators. */
export function pathPattern(pattern: string, span?: Span): RegExp {
  const parts = pattern.split(/(?<=^|\/)\*\*(?:\/|$)/).map((part) => translate(part, span));
  return new RegExp(`^${parts.join("(?:.*/|.*$)?")}$`, "su");
}

function namePattern(name: string, span: Span | undefined): RegExp {
  return new RegExp(`^${translate(name, span)}$`, "su");
}

function translate(pattern: string, span: Span | undefined): string {
  return pattern.replace(/\*+|\[(!?)(.[^\]]*)\]|./gsu, (token, negation, members) => {
    if (members !== undefined) return characterClass(members, negation !== "");
    if (token === "[") throw invalidGlob("a `[` is never closed", span);
    if (token.startsWith("**")) throw invalidGlob("`**` must be a whole part of the path", span);
    return token === "*" ? ".*" : token === "?" ? "." : RegExp.escape(token);
  });
}

/** The regular expression for the inside of `[…]`. A range that runs backwards is empty. */
export function characterClass(members: string, isNegated: boolean): string {
  const code = (character: string) => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  const ranges = members.replace(/(.)(?:-(.))?/gsu, (_, low: string, high: string = low) => {
    return low.codePointAt(0)! > high.codePointAt(0)! ? "" : `${code(low)}-${code(high)}`;
  });
  return `[${isNegated ? "^" : ""}${ranges}]`;
}

export function invalidGlob(why: string, span: Span | undefined) {
  return shellError("error", "Invalid glob pattern.", {
    label: why,
    span,
    help: "Quote a path to have it taken as it stands.",
  });
}
