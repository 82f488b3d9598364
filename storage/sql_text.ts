/** Cuts SQL into statements and finds their parameters, which `node:sqlite` does not tell. */
import { incorrectValue } from "../protocol/mod.ts";

export interface SqlStatement {
  readonly source: string;
  /** The source with a plain `?` for each use of a parameter. */
  readonly sql: string;
  /** For each `?` of `sql`: the parameter's position from 0, and its name if it has one. */
  readonly uses: readonly { readonly position: number; readonly name?: string }[];
  /** The keyword that says what it does, in capitals, looking past any `WITH` clause. */
  readonly verb: string;
}

const TOKEN =
  /\s+|--[^\n]*|\/\*[^]*?(?:\*\/|$)|'[^']*'?|"[^"]*"?|`[^`]*`?|\[[^\]]*\]?|\?\d*|[:@]?[\w$\u0080-\uffff]+|[^]/g;
const BLANK = /^(?:\s|--|\/\*)/;
const PARAMETER = /^(?:\?|[:@$].)/;
const TRIGGER = /^(?:EXPLAIN (?:QUERY PLAN )?)?CREATE (?:TEMP |TEMPORARY )?TRIGGER/;
const VERBS = new Set(["SELECT", "VALUES", "INSERT", "REPLACE", "UPDATE", "DELETE"]);

function keywords(tokens: readonly string[]): string[] {
  return tokens.filter((token) => !BLANK.test(token)).map((token) => token.toUpperCase());
}

function* tokensByStatement(text: string): Generator<string[]> {
  let tokens: string[] = [];
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === ";" && !isInsideTrigger(keywords(tokens))) {
      yield tokens;
      tokens = [];
    } else tokens.push(token);
  }
  yield tokens;
}

/** A trigger's body holds semicolons of its own, and ends with `; END`. */
function isInsideTrigger(words: readonly string[]): boolean {
  return TRIGGER.test(words.slice(0, 6).join(" ")) && words.slice(-2).join("") !== ";END";
}

function verbOf(words: readonly string[]): string | undefined {
  if (words[0] !== "WITH") return words[0];
  let depth = 0;
  for (const word of words) {
    if (word === "(") depth++;
    else if (word === ")") depth--;
    else if (depth === 0 && VERBS.has(word)) return word;
  }
  return "WITH";
}

/** Parameters are numbered as SQLite numbers them, but through all the statements. */
export function splitStatements(text: string): SqlStatement[] {
  if (text.includes("\0")) throw incorrectValue("SQL can't hold a NUL; pass it in a parameter");
  const statements: SqlStatement[] = [];
  const positions = new Map<string, number>();
  let count = 0;
  for (const tokens of tokensByStatement(text)) {
    const verb = verbOf(keywords(tokens));
    if (verb === undefined) continue;
    const uses: { position: number; name?: string }[] = [];
    const rewritten = tokens.map((token) => {
      if (!PARAMETER.test(token)) return token.startsWith("/*") ? " " : token;
      const name = token[0] === "?" ? undefined : token;
      const position = name === undefined && token !== "?"
        ? Number(token.slice(1)) - 1
        : positions.get(token) ?? count;
      if (name !== undefined) positions.set(name, position);
      count = Math.max(count, position + 1);
      uses.push({ position, name });
      return "? ";
    });
    statements.push({ source: tokens.join(""), sql: rewritten.join(""), uses, verb });
  }
  return statements;
}
