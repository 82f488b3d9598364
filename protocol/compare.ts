import type { CellPath } from "./cell_path.ts";
import { DateTime } from "./datetime.ts";
import type { Int } from "./int.ts";
import type { Range } from "./range.ts";
import { Rec } from "./record.ts";
import { type Kind, kindOf } from "./type.ts";
import {
  type Closure,
  CustomValue,
  type Duration,
  type Filesize,
  Float,
  Glob,
  type List,
  type Value,
} from "./value.ts";

/** How values of different kinds are ordered. Kinds of equal rank compare by content. */
const RANK: Record<Kind, number> = {
  bool: 0,
  int: 1,
  float: 1,
  string: 2,
  glob: 2,
  filesize: 3,
  duration: 4,
  datetime: 5,
  range: 6,
  record: 7,
  list: 8,
  closure: 9,
  error: 10,
  binary: 11,
  "cell-path": 12,
  custom: 13,
  nothing: 14,
};

export function valuesEqual(a: Value, b: Value): boolean {
  if (typeof a !== "object" && typeof b !== "object") return a === b;
  if (a instanceof Rec && b instanceof Rec && a.columns === b.columns) {
    return compareSequences(a.values, b.values) === 0;
  }
  return compareValues(a, b) === 0;
}

/** Negative, zero or positive for any two values; NaN when they have no order, as NaN has none. */
export function compareValues(a: Value, b: Value): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b);
  if (a instanceof Float && (b instanceof Float || typeof b === "number")) {
    return compareNumbers(a, b);
  }
  if (a instanceof DateTime && b instanceof DateTime) return order(a.epochNanos, b.epochNanos);
  if (a instanceof CustomValue) {
    return a.compare === undefined ? compareValues(a.toBase(), b) : a.compare(b) ?? NaN;
  }
  if (b instanceof CustomValue && b.compare === undefined) return compareValues(a, b.toBase());
  const kind = kindOf(a);
  return RANK[kind] - RANK[kindOf(b)] || compareAlike(kind, a, b);
}

function compareAlike(kind: Kind, a: Value, b: Value): number {
  switch (kind) {
    case "bool":
      return Number(a) - Number(b);
    case "int":
    case "float":
      return compareNumbers(a as Int | Float, b as Int | Float);
    case "string":
    case "glob":
      return compareStrings(
        a instanceof Glob ? a.pattern : a as string,
        b instanceof Glob ? b.pattern : b as string,
      );
    case "filesize":
      return order((a as Filesize).bytes, (b as Filesize).bytes);
    case "duration":
      return order((a as Duration).nanos, (b as Duration).nanos);
    case "datetime":
      return order((a as DateTime).epochNanos, (b as DateTime).epochNanos);
    case "range":
      return compareRanges(a as Range, b as Range);
    case "record":
      return compareSequences(sortedFields(a as Rec), sortedFields(b as Rec));
    case "list":
    case "binary":
      return compareSequences(a as List, b as List);
    case "closure":
      return (a as Closure).code.id - (b as Closure).code.id;
    case "cell-path":
      return compareSequences(pathParts(a as CellPath), pathParts(b as CellPath));
    default:
      return 0;
  }
}

function order(a: Int, b: Int): number {
  return a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN;
}

function compareNumbers(a: Int | Float, b: Int | Float): number {
  if (!(a instanceof Float) && !(b instanceof Float)) return order(a, b);
  return compareFloats(
    a instanceof Float ? a.value : Number(a),
    b instanceof Float ? b.value : Number(b),
  );
}

/** Floats within one rounding error of each other are equal, so that `0.1 + 0.2 == 0.3`. */
export function compareFloats(x: number, y: number): number {
  const gap = Math.abs(x - y);
  const tolerance = Number.EPSILON * Math.max(Math.abs(x), Math.abs(y), 1);
  return x === y || (gap <= tolerance && gap !== Infinity) ? 0 : Math.sign(x - y);
}

/**
 * By code point, as UTF-8 bytes sort: JavaScript's own order puts U+10000 before U+E000. The units
 * before `from` are known to agree.
 */
export function compareStrings(a: string, b: string, from = 0): number {
  const shared = Math.min(a.length, b.length);
  for (let i = from; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x === y) continue;
    return x >= 0xd800 && y >= 0xd800 ? a.codePointAt(i)! - b.codePointAt(i)! : x - y;
  }
  return a.length - b.length;
}

function compareSequences(a: ArrayLike<Value>, b: ArrayLike<Value>): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const difference = compareValues(a[i]!, b[i]!);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

function compareRanges(a: Range, b: Range): number {
  return order(a.start, b.start) || order(a.step, b.step) ||
    order(a.end ?? Infinity, b.end ?? Infinity) ||
    (a.end === undefined ? 0 : Number(a.inclusive) - Number(b.inclusive));
}

/** Records compare as if their fields were in order of name. */
function sortedFields(record: Rec): List {
  return record.entries().sort(([a], [b]) => compareStrings(a, b));
}

function pathParts(path: CellPath): List {
  return path.members.map(({ key, optional }) => [key, optional]);
}
