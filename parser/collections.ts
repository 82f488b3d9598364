/** Lists, tables and records. */
import {
  type Fields,
  itemOf,
  type Shape,
  type Span,
  spanAcross,
  spanAfter,
  type Type,
  typeOfItems,
} from "../protocol/mod.ts";
import type { Expression, ListItem, RecordItem } from "./ast.ts";
import { Lexer, slice, type Token, type Word } from "./lexer.ts";
import type { Parser } from "./parser.ts";
import { invalidLiteral } from "../protocol/literals.ts";
import { mayHold } from "./typing.ts";
import { parseValue } from "./values.ts";

/** What stands between a word's brackets. */
export function insideOf(p: Parser, word: Word, closer: string): Word {
  const end = new Lexer(word, []).groupEnd(0);
  if (end < word.text.length) {
    const isSurplus = word.text[end] === closer;
    p.fail(
      isSurplus ? "unbalanced_delimiter" : "unclosed_delimiter",
      `${isSurplus ? "Unbalanced" : "Unclosed"} delimiter.`,
      {
        label: `expected the word to end at its first closing ${closer}`,
        span: slice(word, end),
      },
    );
  }
  return slice(word, 1, word.text[end - 1] === closer && end > 1 ? end - 1 : end);
}

/** The operand of `...`, if the word is a spread of something that starts with one of `openers`. */
export function spreadOperand(word: Word, openers: string): Word | undefined {
  const spreads = word.text.length > 3 && word.text.startsWith("...") &&
    openers.includes(word.text[3]!);
  return spreads ? slice(word, 3) : undefined;
}

export function listTokens(p: Parser, word: Word): Token[] {
  return p.lex(insideOf(p, word, "]"), { blanks: "\n," });
}

/** A list, or a table if a semicolon follows its first item. */
export function parseList(p: Parser, word: Word, itemShape: Shape): Expression {
  const tokens = listTokens(p, word);
  const [header, second] = tokens;
  if (second?.kind === "semicolon" && header!.text[0] === "[" && tokens.length > 2) {
    return parseTable(p, word, header!, tokens.slice(2));
  }
  const stray = tokens.find((token, i) => token.kind === "semicolon" && i < tokens.length - 1);
  if (stray !== undefined) {
    p.expected("a list item", stray, "Items are parted by spaces or commas; quote a `;` in text.");
  }
  const items = tokens.filter(({ kind }) => kind === "item").map((token): ListItem => {
    const operand = spreadOperand(token, "[$(");
    return operand === undefined
      ? { value: parseValue(p, token, itemShape), spread: false }
      : { value: parseValue(p, operand, { kind: "list", item: itemShape }), spread: true };
  });
  const types = items.map(({ value, spread }) => spread ? itemOf(value.type) ?? "any" : value.type);
  return { kind: "list", items, span: word, type: typeOfItems(types) };
}

function parseCells(p: Parser, row: Word): Expression[] {
  return listTokens(p, row).filter(({ kind }) => kind === "item").map((cell) =>
    spreadOperand(cell, "[$(") === undefined
      ? parseValue(p, cell, "any")
      : p.fail("error", "Cannot spread in a table row.", { label: "invalid spread", span: cell })
  );
}

function parseTable(p: Parser, span: Word, header: Word, rowWords: readonly Word[]): Expression {
  const columns = parseCells(p, header);
  for (const column of columns) {
    if (mayHold("string", column.type)) continue;
    p.fail("error", "Table column name not string.", {
      label: "must be a string",
      span: column.span,
    });
  }
  const rows = rowWords.flatMap((word) => {
    if (word.text[0] !== "[") {
      p.fail("error", "Table item not list.", { label: "a row must be a list", span: word });
      return [];
    }
    const cells = parseCells(p, word);
    if (cells.length === columns.length) return [cells];
    const isShort = cells.length < columns.length;
    p.fail(
      isShort ? "missing_columns" : "extra_columns",
      `${isShort ? "Missing" : "Extra"} columns.`,
      {
        label: `expected ${columns.length} columns, found ${cells.length}`,
        span: isShort ? word : spanAcross(cells[columns.length]!.span, cells.at(-1)!.span),
      },
    );
    return [];
  });
  const type = typeOfItems(
    rows.map((cells) => recordType(cells.map((value, i) => ({ key: columns[i], value })))),
  );
  return { kind: "table", columns, rows, span, type };
}

function recordType(items: readonly RecordItem[]): Type {
  const fields: Fields<Type>[number][] = [];
  for (const { key, value } of items) {
    if (key?.kind === "literal") fields.push([String(key.value), value.type]);
    else if (key === undefined && typeof value.type === "object" && value.type.kind === "record") {
      for (const field of value.type.fields) fields.push(field);
    } else return "any";
  }
  return { kind: "record", fields };
}

function malformed(p: Parser, expected: string, span: Span): Expression {
  return p.fail("error", "Unexpected token in record.", { label: `expected ${expected}`, span });
}

export function parseRecord(p: Parser, word: Word): Expression {
  const keys = { blanks: "\n,", specials: ":" };
  const lexer = new Lexer(insideOf(p, word, "}"), p.errors, keys);
  const items: RecordItem[] = [];
  for (let key = lexer.next(); key !== undefined; key = lexer.next()) {
    const operand = spreadOperand(key, "{$(");
    if (operand !== undefined) {
      items.push({ value: parseValue(p, operand, { kind: "record", fields: [] }) });
      continue;
    }
    const colon = lexer.next();
    if (key.kind !== "item" || key.text === "=") return malformed(p, "a key", key);
    if (colon?.text !== ":") {
      return malformed(p, "`:` after the key", colon ?? spanAfter(key));
    }
    // A colon inside a value, as in a date, does not end it.
    lexer.options = { blanks: keys.blanks };
    const valueWord = lexer.next();
    lexer.options = keys;
    if (valueWord?.kind !== "item" || valueWord.text === "=") {
      return valueWord
        ? malformed(p, "a value", valueWord)
        : p.expected("value for record field", colon);
    }
    const value = parseValue(p, valueWord, "any");
    if (value.type === "string" && /^(?!r#)[^"'`$({[][^"'(]*:|^:/.test(valueWord.text)) {
      p.record(invalidLiteral("colon in bare word: put this record value in quotes", valueWord));
    }
    items.push({ key: parseValue(p, key, "string"), value });
  }
  return { kind: "record", items, span: word, type: recordType(items) };
}
