/** Values to SQLite's cells and back. */
import {
  baseOf,
  DateTime,
  Duration,
  Filesize,
  Float,
  floatText,
  isInt,
  ShellError,
  type Value,
} from "../protocol/mod.ts";
import { type ColumnKind, isNative, kindOfValue } from "./column_types.ts";
import type { Cell } from "./sqlite.ts";
import { fromTypedJson, MARK, toMarkedJson, toTypedJson } from "./typed_json.ts";

/** Text that a column of numeric affinity would turn into a number. */
const NUMERIC_TEXT = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*(?:$|\0)/i;

export function isMarked(text: string): boolean {
  return text.charCodeAt(0) === 13 && text.startsWith(MARK);
}

/** A value as a column of its own kind stores it, and so as a parameter is bound. */
export function plainCell(given: Value): Cell {
  const value = baseOf(given);
  if (value === null || value instanceof Uint8Array) return value;
  if (typeof value === "string") return isMarked(value) ? toMarkedJson(value) : value;
  if (typeof value !== "object") return BigInt(value);
  // SQLite would store NaN as null.
  if (value instanceof Float) return Number.isNaN(value.value) ? toMarkedJson(value) : value.value;
  if (value instanceof DateTime) return value.toString().replace("T", " ");
  if (value instanceof Duration) return BigInt(value.nanos);
  if (value instanceof Filesize) return BigInt(value.bytes);
  return toTypedJson(value);
}

/**
 * A value as a column of this kind stores it. One that the column would change is stored as marked
 * JSON instead. But with `mayConvert`, for a type that was declared rather than guessed, a value
 * changes to that type where that loses nothing, as `"12"` does to `12`.
 */
export function toCell(given: Value, column: ColumnKind, mayConvert: boolean): Cell {
  const value = baseOf(given);
  if (value === null) return null;
  const kind = kindOfValue(value);
  if (survives(value, kind, column)) return plainCell(value);
  const converted = mayConvert ? convert(value, kind, column) : undefined;
  if (converted !== undefined) return converted;
  const isPlainJson = column === "json" && (kind === "string" || kind === "bool");
  return isPlainJson ? toTypedJson(value) : toMarkedJson(value);
}

/** Whether the value's plain cell would be read back from the column as the same value. */
function survives(value: Value, kind: ColumnKind, column: ColumnKind): boolean {
  if (!isNative(kind)) return kind === column;
  if (kind === "binary" || column === "any" || column === "binary") return true;
  if (typeof value === "string") {
    if (column === "string") return true;
    if (column === "json" || NUMERIC_TEXT.test(value)) return false;
    return column !== "datetime" || DateTime.parse(value) === undefined;
  }
  if (value instanceof Float) {
    if (column === "float") return !Object.is(value.value, -0);
    return column !== "string" && !Number.isInteger(value.value);
  }
  if (column === "bool") return value !== 0 && value !== 1;
  return column === "int" || column === "numeric" || column === "json" || column === "datetime";
}

function convert(value: Value, kind: ColumnKind, column: ColumnKind): Cell | undefined {
  if (typeof value === "string") return convertText(value, column);
  if (column === "string") {
    if (isInt(value)) return String(value);
    if (value instanceof Float) return floatText(value.value);
    return kind === "datetime" || kind === "json" ? plainCell(value) : undefined;
  }
  const isCount = kind === "bool" || kind === "duration" || kind === "filesize";
  if (column === "int" || column === "numeric") {
    const isDate = kind === "datetime" && column === "numeric";
    return isCount || isDate || kind === "float" ? plainCell(value) : undefined;
  }
  if (!isInt(value) || column === "any") return undefined;
  return column !== "float" || BigInt(Number(value)) === BigInt(value) ? BigInt(value) : undefined;
}

function convertText(text: string, column: ColumnKind): Cell | undefined {
  if (column === "json") return /^[[{]/.test(text) && readJson(text) !== text ? text : undefined;
  if (column === "datetime") return NUMERIC_TEXT.test(text) ? undefined : text;
  const number = Number(text);
  return String(number) === text || floatText(number) === text ? text : undefined;
}

/** Text that is not the JSON it should be stays text. */
function readJson(text: string): Value {
  try {
    return fromTypedJson(text);
  } catch (error) {
    if (error instanceof ShellError) return text;
    throw error;
  }
}

export function fromCell(cell: Cell, column: ColumnKind): Value {
  if (typeof cell === "string") {
    if (column === "json" || isMarked(cell)) return readJson(cell);
    return column === "datetime" ? DateTime.parse(cell) ?? cell : cell;
  }
  if (typeof cell === "number") return new Float(cell);
  if (typeof cell !== "bigint") return cell;
  // Comparing bigints, as `int` does, takes longer than converting one.
  const rounded = Number(cell);
  const whole = Number.isSafeInteger(rounded) ? rounded : cell;
  if (column === "bool" && (whole === 0 || whole === 1)) return whole === 1;
  if (column === "duration") return new Duration(whole);
  return column === "filesize" ? new Filesize(whole) : whole;
}
