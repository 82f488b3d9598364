/** How values are kept in columns, and written as PostgreSQL's text. */
import { toJson } from "../../protocol/json_writer.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";
import {
  DateTime,
  Duration,
  Filesize,
  Float,
  isInt,
  isList,
  kindOf,
  Rec,
  type Value,
} from "../sdk/mod.ts";

export const SQL_TYPES = {
  bool: "boolean",
  int: "bigint",
  float: "double precision",
  string: "text",
  binary: "bytea",
  datetime: "timestamptz",
  // Not jsonb, which sorts a record's fields.
  json: "json",
  filesize: "bigint",
  // Not interval, which has no nanoseconds.
  duration: "bigint",
  nuon: "text",
} as const;

export type ColumnKind = keyof typeof SQL_TYPES;

/** The kinds that the SQL type alone would not tell, and so a comment on the column names. */
export const MARKED_KINDS: readonly string[] = [
  "filesize",
  "duration",
  "nuon",
] satisfies ColumnKind[];
export const MARK = "nook:";

export function kindOfComment(comment: string | null | undefined): ColumnKind | undefined {
  return MARKED_KINDS.find((kind) => comment === MARK + kind) as ColumnKind | undefined;
}

function survivesJson(value: Value): boolean {
  if (isList(value)) return value.every(survivesJson);
  if (value instanceof Rec) return value.values.every(survivesJson);
  if (value instanceof Float) return Number.isFinite(value.value);
  return value === null || typeof value !== "object";
}

export function columnKindOf(value: NonNullable<Value>): ColumnKind {
  const kind = kindOf(value);
  if (kind === "list" || kind === "record") return survivesJson(value) ? "json" : "nuon";
  return Object.hasOwn(SQL_TYPES, kind) ? kind as ColumnKind : "nuon";
}

/** The kind of column that holds both. */
export function widen(a: ColumnKind | undefined, b: ColumnKind): ColumnKind {
  if (a === undefined || a === b) return b;
  return (a === "int" && b === "float") || (a === "float" && b === "int") ? "float" : "nuon";
}

function arrayText(items: readonly Value[]): string {
  const element = (item: Value) => {
    if (isList(item)) return arrayText(item);
    return item === null ? "NULL" : `"${plainText(item).replace(/["\\]/g, "\\$&")}"`;
  };
  return `{${items.map(element).join(",")}}`;
}

/** PostgreSQL rounds a time to microseconds, which could carry it into the next day. */
function dateText(date: DateTime): string {
  const spare = BigInt(date.civil.nanosecond % 1000);
  return new DateTime(date.epochNanos - spare, date.offsetSeconds).toString();
}

/** A value as text that the server reads by the type of the column or parameter. */
export function plainText(value: NonNullable<Value>): string {
  if (typeof value === "string") return value;
  if (isInt(value) || typeof value === "boolean") return String(value);
  if (value instanceof Float) return Object.is(value.value, -0) ? "-0" : String(value.value);
  if (value instanceof Uint8Array) return `\\x${value.toHex()}`;
  if (value instanceof DateTime) return dateText(value);
  if (value instanceof Filesize) return String(value.bytes);
  if (value instanceof Duration) return String(value.nanos);
  if (isList(value)) return arrayText(value);
  return value instanceof Rec ? toJson(value) : toNuon(value);
}

export type TextWriter = (value: NonNullable<Value>) => string;

function intervalText(value: NonNullable<Value>): string {
  if (!(value instanceof Duration)) return plainText(value);
  return `${BigInt(value.nanos) / 1000n} microseconds`;
}

/** `type` is the name of the column's type in pg_type. */
export function writerFor(kind: ColumnKind | undefined, type?: string): TextWriter {
  if (kind === "nuon") return (value) => toNuon(value, { exact: true });
  if (kind === "json" || type === "json" || type === "jsonb") return (value) => toJson(value);
  if (type === "interval") return intervalText;
  if (type === undefined || type.startsWith("_")) return plainText;
  return (value) => isList(value) ? toJson(value) : plainText(value);
}

/** Whether writing the value to such a column drops digits beyond the microsecond. */
export function losesNanoseconds(
  value: Value,
  kind: ColumnKind | undefined,
  type?: string,
): boolean {
  if (value instanceof DateTime) return kind !== "nuon" && value.epochNanos % 1000n !== 0n;
  return type === "interval" && value instanceof Duration && BigInt(value.nanos) % 1000n !== 0n;
}
