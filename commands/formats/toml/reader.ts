/** Builds values from a TOML syntax tree, so that ints, times and the order of keys stay exact. */
import { type AST, ParseError, parseTOML } from "npm:toml-eslint-parser@1.0.3";
import { checkNesting } from "../../../protocol/limits.ts";
import { malformed } from "../../../protocol/malformed.ts";
import { DateTime, fitsInt, Float, int, Rec, type Value } from "../../../protocol/mod.ts";

export type Pair = AST.TOMLKeyValue;
export type Section = AST.TOMLTable;
export type Path = readonly (string | number)[];

/** The pairs above the first header, and then the sections. */
export function parseToml(text: string): (Pair | Section)[] {
  try {
    return parseTOML(text, { tomlVersion: "1.1" }).body[0].body;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw tomlError(error.message, { line: error.lineNumber, column: error.column });
  }
}

function tomlError(why: string, { line, column }: AST.Position) {
  return malformed("TOML", { why, line, column: column + 1, kind: "cant_convert" });
}

export function keysOf({ key }: Pair): string[] {
  return key.keys.map((part) => part.type === "TOMLBare" ? part.name : part.value);
}

export function readToml(text: string): Rec {
  return tableOf(parseToml(text), 0);
}

/** A table, or with numbers for keys an array of tables, that later lines may still add to. */
type Draft = Map<string | number, Draft | Value>;

function descend(draft: Draft, path: Path): Draft {
  for (const key of path) {
    if (!draft.has(key)) draft.set(key, new Map());
    draft = draft.get(key) as Draft;
  }
  return draft;
}

function finished(draft: Draft | Value): Value {
  if (!(draft instanceof Map)) return draft;
  if (draft.has(0)) return [...draft.values()].map(finished);
  return Rec.from([...draft].map(([key, field]) => [key as string, finished(field)]));
}

function tableOf(body: readonly (Pair | Section)[], depth: number): Rec {
  const root: Draft = new Map();
  for (const node of body) {
    const path = node.type === "TOMLTable" ? node.resolvedKey : [];
    checkNesting(depth + path.length + 1);
    const table = descend(root, path);
    for (const pair of node.type === "TOMLTable" ? node.body : [node]) {
      const keys = keysOf(pair);
      const inner = depth + path.length + keys.length;
      checkNesting(inner);
      descend(table, keys.slice(0, -1)).set(keys.at(-1)!, valueOf(pair.value, inner));
    }
  }
  return finished(root) as Rec;
}

export function valueOf(node: AST.TOMLContentNode, depth = 0): Value {
  if (node.type === "TOMLInlineTable") return tableOf(node.body, depth);
  if (node.type === "TOMLArray") {
    checkNesting(depth + 1);
    return node.elements.map((element) => valueOf(element, depth + 1));
  }
  switch (node.kind) {
    case "string":
    case "boolean":
      return node.value;
    case "float":
      return new Float(node.value);
    case "integer":
      if (fitsInt(node.bigint)) return int(node.bigint);
      throw tomlError("this integer does not fit in 64 bits", node.loc.start);
    default:
      // Seconds are optional, and a time of day without a date stays text.
      return DateTime.parse(node.datetime.replace(/(?<=^.{11}\d\d:\d\d)(?!:)/, ":00")) ??
        node.datetime;
  }
}
