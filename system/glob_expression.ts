/**
 * The richer patterns of the `glob` command. Beyond `* ? [a-z] **` they have `{a,b}`, `<a:1,3>` for
 * repetition, `$` for a lazy `*`, `(?i)` and `(?-i)` for case, and `\` to escape.
 */
import type { Span } from "../protocol/mod.ts";
import { characterClass, invalidGlob } from "./glob.ts";

export interface GlobExpression {
  /** The leading folders that have no pattern in them: where a search starts. */
  readonly prefix: string;
  /** Tests a path below the prefix, written with `/`. Absent if the whole is a plain path. */
  readonly regex: RegExp | undefined;
  /** How far below the prefix a match can be. */
  readonly depth: number;
}

const SPECIAL = /[*?$[\]{}<>()\\]/;
const TOKEN = /\(\?-?i\)|\/?\*\*\/?|\[!?(?:\\.|[^\]])+\]|(?::\d*(?:,\d*)?)?>|\\.|./gsu;

export function readGlobExpression(pattern: string, span?: Span): GlobExpression {
  const special = pattern.search(SPECIAL);
  if (special < 0) return { prefix: pattern, regex: undefined, depth: 0 };
  const start = pattern.lastIndexOf("/", special) + 1;
  const rest = pattern.slice(start);
  const isUnbounded = /\*\*|<.*\/.*>/s.test(rest);
  return {
    prefix: pattern.slice(0, start),
    regex: globRegex(rest, span),
    depth: isUnbounded ? Infinity : rest.split("/").length,
  };
}

/** A test of a whole path. */
export function globRegex(pattern: string, span?: Span): RegExp {
  const open: string[] = [];
  let ignoresCase = false;
  const close = (opener: string) => {
    if (open.pop() !== opener) throw invalidGlob("its brackets don't pair up", span);
  };
  const source = pattern.replace(TOKEN, (token: string, at: number) => {
    if (token.includes("**") && token[0] !== "[") return tree(token, pattern, at, span);
    if (token === "*" || token === "$") return "[^/]*";
    if (token === "?") return "[^/]";
    if (token.startsWith("(?")) {
      ignoresCase = token === "(?i)";
      return "";
    }
    if (token === "{" || token === "<") {
      open.push(token);
      return "(?:";
    }
    if (token === "," && open.at(-1) === "{") return "|";
    if (token === "}") {
      close("{");
      return ")";
    }
    if (token.endsWith(">") && token[0] !== "\\") {
      close("<");
      return `)${repetition(token.slice(0, -1), span)}`;
    }
    if (token === "[") throw invalidGlob("a `[` is never closed", span);
    if (token[0] === "[") {
      const members = token.replace(/^\[!?|\]$/g, "").replace(/\\(.)/gsu, "$1");
      return `(?!/)${characterClass(members, token[1] === "!")}`;
    }
    const literal = RegExp.escape(token.replace(/^\\(?=.)/s, ""));
    return ignoresCase ? `(?i:${literal})` : literal;
  });
  if (open.length > 0) throw invalidGlob(`a \`${open.at(-1)}\` is never closed`, span);
  return new RegExp(`^(?:${source})$`, "su");
}

/** `**`, with the separators on either side, since it may stand for no folder at all. */
function tree(token: string, pattern: string, at: number, span: Span | undefined): string {
  const [follows, precedes] = [token.startsWith("/"), token.endsWith("/")];
  const isWhole = (follows || /(?:^|[{,<]|i\))$/.test(pattern.slice(0, at))) &&
    (precedes || /^(?:$|[},:>])/.test(pattern.slice(at + token.length)));
  if (!isWhole) throw invalidGlob("`**` must be a whole part of the path", span);
  if (follows) return precedes ? "/(?:.*/)?" : "(?:/.*)?";
  return precedes ? "(?:.*/)?" : ".*";
}

function repetition(bounds: string, span: Span | undefined): string {
  if (bounds === "" || bounds === ":") return bounds === "" ? "*" : "+";
  const [low, high = low] = bounds.slice(1).split(",");
  if (low === "" || high !== "" && Number(high) < Number(low)) {
    throw invalidGlob("a repetition's bounds are missing or out of order", span);
  }
  return `{${low},${high}}`;
}
