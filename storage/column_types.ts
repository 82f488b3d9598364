/** Which type of value a column is for, and how SQL declares that. */
import { DateTime, Duration, Filesize, Float, isList, Rec, type Value } from "../protocol/mod.ts";

const DECLARATIONS = {
  int: "INTEGER",
  float: "REAL",
  string: "TEXT",
  binary: "BLOB",
  bool: "BOOLEAN",
  datetime: "DATETIME",
  duration: "DURATION",
  filesize: "FILESIZE",
  json: "JSONB",
  numeric: "NUMERIC",
  any: "",
} as const;

export type ColumnKind = keyof typeof DECLARATIONS;

const NAMED_KINDS: ReadonlyMap<string, ColumnKind> = new Map([
  ["BOOLEAN", "bool"],
  ["BOOL", "bool"],
  ["DATETIME", "datetime"],
  ["DURATION", "duration"],
  ["FILESIZE", "filesize"],
  ["JSON", "json"],
  ["JSONB", "json"],
  ["", "any"],
]);

export function declarationOf(kind: ColumnKind): string {
  return DECLARATIONS[kind];
}

/** The types that nook knows by name, and otherwise SQLite's own rules of affinity. */
export function kindOfDeclaration(declaration: string | null): ColumnKind {
  const type = (declaration ?? "").toUpperCase();
  const named = NAMED_KINDS.get(type);
  if (named !== undefined) return named;
  if (type.includes("INT")) return "int";
  if (/CHAR|CLOB|TEXT/.test(type)) return "string";
  if (type.includes("BLOB")) return "binary";
  return /REAL|FLOA|DOUB/.test(type) ? "float" : "numeric";
}

/** The kind of column that suits a value other than null. */
export function kindOfValue(value: Value): ColumnKind {
  if (typeof value === "string") return "string";
  if (typeof value === "boolean") return "bool";
  if (typeof value !== "object") return "int";
  if (value instanceof Float) return "float";
  if (value instanceof DateTime) return "datetime";
  if (value instanceof Duration) return "duration";
  if (value instanceof Filesize) return "filesize";
  if (value instanceof Uint8Array) return "binary";
  return isList(value) || value instanceof Rec ? "json" : "any";
}

/** Whether SQLite tells values of this kind apart by itself, with no help from a declaration. */
export function isNative(kind: ColumnKind): boolean {
  return kind === "int" || kind === "float" || kind === "string" || kind === "binary";
}

/** The kind for a column that has been `known` so far and must now hold a value of kind `met`. */
export function widen(known: ColumnKind | undefined, met: ColumnKind): ColumnKind {
  if (known === undefined) return met;
  return known !== met && isNative(known) && isNative(met) ? "any" : known;
}
