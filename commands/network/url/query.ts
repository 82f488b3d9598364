/** Query strings, to and from records and tables. */
import {
  coerceText,
  collect,
  Columns,
  command,
  isList,
  outOfDomain,
  Rec,
  ShellError,
  type Span,
  typeName,
  type Value,
} from "../../../protocol/mod.ts";
import { queryPairs } from "../../shared/query_pairs.ts";
import { wholeText } from "../../strings/text_cells.ts";
import { percentDecoded, percentDecodedBytes } from "./percent.ts";

function parameterText(value: Value, span?: Span): string {
  try {
    return coerceText(value);
  } catch (error) {
    if (error === value || !(error instanceof ShellError)) throw error;
    throw outOfDomain(`expected a string or a list of strings, but got ${typeName(value)}`, span);
  }
}

function pairOf(row: Value, span?: Span): [string, string] {
  const [key, value] = row instanceof Rec ? [row.get("key"), row.get("value")] : [];
  if (key !== undefined && value !== undefined) return [coerceText(key), coerceText(value)];
  throw outOfDomain("expected a record, or a table with the columns key and value", span);
}

/** From a record, whose lists repeat their key, or from a table of keys and values. */
export function queryText(parameters: Value, span?: Span): string {
  const pairs = parameters instanceof Rec
    ? parameters.entries().flatMap(([key, value]) =>
      (isList(value) ? value : [value]).map((item) => [key, parameterText(item, span)])
    )
    : (isList(parameters) ? parameters : [parameters]).map((row) => pairOf(row, span));
  return new URLSearchParams(pairs).toString();
}

const PAIR = Columns.of(["key", "value"]);

export function queryTable(query: string): Rec[] {
  return queryPairs(query, formDecoded).map((pair) => new Rec(PAIR, pair));
}

function formDecoded(part: string): string {
  const text = part.replaceAll("+", " ");
  return percentDecoded(text) ?? new TextDecoder().decode(percentDecodedBytes(text));
}

export const urlBuildQuery = command({
  name: "url build-query",
  description: "Write a record, or a table of keys and values, as a query string.",
  io: "record -> string, table<key: any, value: any> -> string",
  examples: [
    ["Repeat a key", "{q: 'green tea', tag: [a b]} | url build-query", "'q=green+tea&tag=a&tag=b'"],
  ],
  run: (_args, input) => queryText(collect(input)),
});

export const urlSplitQuery = command({
  name: "url split-query",
  description: "Read a query string as a table of keys and values.",
  io: "string -> table<key: string, value: string>",
  examples: [
    ["Read two keys", "'q=a+b&n=2' | url split-query", "[[key, value]; [q, 'a b'], [n, '2']]"],
  ],
  run: (_args, input) => queryTable(wholeText(input)),
});
