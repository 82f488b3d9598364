/** Cuts SQL into statements and finds their parameters, which `node:sqlite` does not tell. */
import { incorrectValue } from "../protocol/mod.ts";

interface ParameterUse {
  /** From 0. */
  readonly position: number;
  readonly name?: string;
}

export interface SqlStatement {
  readonly source: string;
  /** The source with a plain `?` for each use of a parameter. */
  readonly sql: string;
  /** One for each `?` of `sql`. */
  readonly uses: readonly ParameterUse[];
  /** The keyword that says what it does, in capitals, looking past any `WITH` clause. */
  readonly verb: string;
  readonly isReturning: boolean;
}

const TOKEN =
  /\s+|--[^\n]*|\/\*[^]*?(?:\*\/|$)|'[^']*(?:''[^']*)*'?|"[^"]*"?|`[^`]*`?|\[[^\]]*\]?|\?\d*|[:@]?[\w$.\u0080-\uffff]+|[^]/g;
const BLANK = /^(?:\s|--|\/\*)/;
const TRIGGER = /^(?:EXPLAIN (?:QUERY PLAN )?)?CREATE (?:TEMP |TEMPORARY )?TRIGGER/;
const VERBS = new Set(["SELECT", "VALUES", "INSERT", "REPLACE", "UPDATE", "DELETE"]);

/** The text in pieces, white space and comments among them. */
export function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

export function isBlank(token: string): boolean {
  return BLANK.test(token);
}

export function isParameter(token: string): boolean {
  const first = token[0];
  return first === "?" || (token.length > 1 && (first === ":" || first === "@" || first === "$"));
}

/** Whether the statement only reads or changes rows, and so may take parameters and be reused. */
export function isAboutRows({ verb }: SqlStatement): boolean {
  return VERBS.has(verb);
}

/** The first few tokens that are not blank, in capitals. */
function keywords(tokens: readonly string[], count: number): string[] {
  const words: string[] = [];
  for (let i = 0; i < tokens.length && words.length < count; i++) {
    if (!isBlank(tokens[i]!)) words.push(tokens[i]!.toUpperCase());
  }
  return words;
}

function tokensByStatement(text: string): string[][] {
  const all = tokensOf(text);
  const statements: string[][] = [];
  let start = 0;
  for (let end = all.indexOf(";"); end >= 0; end = all.indexOf(";", end + 1)) {
    const tokens = all.slice(start, end);
    if (isInsideTrigger(tokens)) continue;
    statements.push(tokens);
    start = end + 1;
  }
  statements.push(all.slice(start));
  return statements;
}

/** A trigger's body holds semicolons of its own, and ends with `; END`. */
function isInsideTrigger(tokens: readonly string[]): boolean {
  return TRIGGER.test(keywords(tokens, 6).join(" ")) &&
    keywords(tokens.toReversed(), 2).join("") !== "END;";
}

/** The positions of the tokens that are outside all brackets and pass the test. */
export function outermost(tokens: readonly string[], test: (word: string) => boolean): number[] {
  const found: number[] = [];
  let depth = 0;
  tokens.forEach((token, i) => {
    if (token === "(") depth++;
    else if (token === ")") depth--;
    else if (depth === 0 && test(token.toUpperCase())) found.push(i);
  });
  return found;
}

function verbOf(tokens: readonly string[]): string | undefined {
  const [first] = keywords(tokens, 1);
  if (first !== "WITH") return first;
  const [at] = outermost(tokens, (word) => VERBS.has(word));
  return at === undefined ? first : tokens[at]!.toUpperCase();
}

/** Numbers parameters as SQLite does, but through all the statements of a text. */
class Numbering {
  readonly #named = new Map<string, number>();
  #count = 0;

  useOf(token: string): ParameterUse {
    const name = token[0] === "?" ? undefined : token;
    const position = name !== undefined
      ? this.#named.getOrInsert(name, this.#count)
      : token === "?"
      ? this.#count
      : Number(token.slice(1)) - 1;
    this.#count = Math.max(this.#count, position + 1);
    return { position, name };
  }
}

export function splitStatements(text: string): SqlStatement[] {
  if (text.includes("\0")) throw incorrectValue("SQL can't hold a NUL; pass it in a parameter");
  const statements: SqlStatement[] = [];
  const numbering = new Numbering();
  for (const tokens of tokensByStatement(text)) {
    const verb = verbOf(tokens);
    if (verb === undefined) continue;
    const source = tokens.join("");
    const uses = tokens.filter(isParameter).map((token) => numbering.useOf(token));
    const sql = uses.length === 0 && !source.includes("/*") ? source : tokens.map(plain).join("");
    const isReturning = /returning/i.test(source) &&
      outermost(tokens, (word) => word === "RETURNING").length > 0;
    statements.push({ source, sql, uses, verb, isReturning });
  }
  return statements;
}

/** A comment goes, since one that is left open would swallow any SQL put after it. */
function plain(token: string): string {
  return isParameter(token) ? "? " : token.startsWith("/*") ? " " : token;
}
