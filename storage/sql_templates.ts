/**
 * Lets SQL in a loop be compiled once, even if values are written into its text. When two texts
 * differ only in some literals, those become parameters of a template that later texts can match.
 */
import {
  isAboutRows,
  isBlank,
  isParameter,
  splitStatements,
  type SqlStatement,
  tokensOf,
} from "./sql_text.ts";
import { SqliteError } from "./sqlite_error.ts";
import type { Cell, Database } from "./sqlite.ts";

export interface ParsedSql {
  readonly statements: readonly SqlStatement[];
  /** Given the cells for a statement's own parameters, all the cells that its `sql` takes. */
  withLiterals(cells: Cell[]): Cell[];
}

interface LiteralKind {
  readonly pattern: string;
  readonly parameter: string;
  cell(literal: string): Cell;
}

const KINDS: readonly LiteralKind[] = [
  { pattern: String.raw`\d{1,18}`, parameter: "? ", cell: BigInt },
  {
    pattern: String.raw`'[^'\0]*(?:''[^'\0]*)*'`,
    parameter: "? ",
    cell: (literal) => literal.slice(1, -1).replaceAll("''", "'"),
  },
  // SQLite reads the digits, so they round as a literal's do. A zero would lose its minus sign.
  { pattern: String.raw`(?=[\d.]*[1-9])\d+\.\d{1,99}`, parameter: "(? + 0.0)", cell: String },
];
const LITERAL = new RegExp(`^(?:${KINDS.map(({ pattern }) => `(${pattern})`).join("|")})$`);

const MOST_TEXTS = 500;
/** Each is tried in turn. */
const MOST_TEMPLATES = 32;
const LONGEST_TEXT = 4000;

const parsedTexts = new Map<string, ParsedSql>();
/** By a text with its literals left out: its tokens, or `null` if it can have no template. */
const families = new Map<string, (string | LiteralKind)[] | null>();
const templates: Template[] = [];

class Template {
  readonly statements: readonly SqlStatement[];
  readonly #pattern: RegExp;
  /** For each parameter of the SQL, the kind of literal that it replaces, if it does. */
  readonly #slots: readonly (LiteralKind | undefined)[];

  constructor(sample: SqlStatement, parts: readonly (string | LiteralKind)[]) {
    const text = parts.map((part) => typeof part === "string" ? part : part.parameter).join("");
    this.statements = [{ ...sample, sql: splitStatements(text)[0]!.sql }];
    const pattern = parts.map((part) =>
      typeof part === "string" ? RegExp.escape(part) : `(${part.pattern})`
    );
    this.#pattern = new RegExp(`^${pattern.join("")}$`);
    this.#slots = parts.filter((part) => typeof part !== "string" || isParameter(part))
      .map((part) => typeof part === "string" ? undefined : part);
  }

  match(text: string): ParsedSql | undefined {
    const literals = this.#pattern.exec(text);
    if (literals === null) return undefined;
    const withLiterals = (cells: Cell[]) => {
      let cell = 0, literal = 1;
      return this.#slots.map((kind) => kind?.cell(literals[literal++]!) ?? cells[cell++] as Cell);
    };
    return { statements: this.statements, withLiterals };
  }
}

export function parseSql(database: Database, text: string): ParsedSql {
  if (text.length > LONGEST_TEXT) return asWritten(text);
  for (let i = 0; i < templates.length; i++) {
    const matched = templates[i]!.match(text);
    if (matched !== undefined) return matched;
  }
  let parsed = parsedTexts.get(text);
  if (parsed === undefined) {
    if (parsedTexts.size >= MOST_TEXTS || templates.length >= MOST_TEMPLATES) forget();
    parsedTexts.set(text, parsed = asWritten(text));
    if (parsed.statements.length === 1) learn(database, text, parsed.statements[0]!);
  }
  return parsed;
}

function asWritten(text: string): ParsedSql {
  return { statements: splitStatements(text), withLiterals: (cells) => cells };
}

function forget(): void {
  parsedTexts.clear();
  families.clear();
  templates.length = 0;
}

/** Notes a text, and makes a template if it differs from an earlier one only in its literals. */
function learn(database: Database, text: string, statement: SqlStatement): void {
  // A literal's type helps decide the affinity of a compound query's columns.
  if (!isAboutRows(statement) || /\b(?:union|intersect|except)\b/i.test(text)) return;
  const tokens = tokensOf(text);
  const kinds = literalKinds(tokens);
  const key = tokens.map((token, i) => kinds[i] ? `\0${KINDS.indexOf(kinds[i])}` : token).join("");
  const known = families.get(key);
  if (known === null) return;
  const parts = known?.map((part, i) => part === tokens[i] ? part : kinds[i]!) ?? tokens;
  families.set(key, parts);
  if (parts.every((part) => typeof part === "string")) return;
  const template = new Template(statement, parts);
  if (isSound(database, template.statements[0]!.sql)) templates.unshift(template);
  else families.set(key, null);
}

/** For each token, its kind if it is a literal that means what a parameter in its place would. */
function literalKinds(tokens: readonly string[]): (LiteralKind | undefined)[] {
  let previous = "";
  let isAfterBy = false;
  return tokens.map((token) => {
    // A whole term of ORDER BY or GROUP BY, even in brackets or signed, may number a column.
    const mayNumberColumn = isAfterBy && /^(?:BY|[,(+-])$/.test(previous);
    if (!isBlank(token)) previous = token.toUpperCase();
    isAfterBy ||= previous === "BY";
    const groups = mayNumberColumn ? null : LITERAL.exec(token);
    return groups === null ? undefined : KINDS[groups.indexOf(token, 1) - 1];
  });
}

/** Not if a literal stands where no parameter may, or is part of the name of a result's column. */
function isSound(database: Database, sql: string): boolean {
  try {
    return database.prepare(sql).columns.every(({ name }) => !name.includes("?"));
  } catch (thrown) {
    if (thrown instanceof SqliteError) return false;
    throw thrown;
  }
}
