import type { CellPath } from "./cell_path.ts";
import type { DateTime } from "./datetime.ts";
import type { ShellError } from "./error.ts";
import type { Int } from "./int.ts";
import type { Operator } from "./operator.ts";
import type { Range } from "./range.ts";
import type { Rec } from "./record.ts";
import type { Signature } from "./signature.ts";
import type { Span } from "./span.ts";
import type { ListStream } from "./stream.ts";

/**
 * Everything a pipeline can carry. Values are immutable and have no span. `undefined` is never a
 * value, so it is free to mean "absent"; a bare `number` is always an int.
 */
export type Value =
  | null
  | boolean
  | Int
  | Float
  | string
  | Uint8Array
  | List
  | Rec
  | Filesize
  | Duration
  | DateTime
  | Range
  | CellPath
  | Glob
  | Closure
  | ShellError
  | CustomValue;

export type List = readonly Value[];

/** `Array.isArray`, but it narrows read-only arrays too. */
export const isList = Array.isArray as (value: unknown) => value is List;

/** Boxed, so that `2.0` is never mistaken for `2`. */
export class Float {
  constructor(readonly value: number) {}
}

export class Filesize {
  constructor(readonly bytes: Int) {}
}

export class Duration {
  constructor(readonly nanos: Int) {}
}

export class Glob {
  /** A pattern that was quoted in the source has `noExpand`, and names one path as it stands. */
  constructor(readonly pattern: string, readonly noExpand = false) {}
}

/** What a closure's code shows of itself outside the engine. */
export interface ClosureCode {
  readonly id: number;
  readonly span: Span;
  readonly signature: Signature;
}

export class Closure {
  constructor(readonly code: ClosureCode, readonly captures: List) {}
}

/** A value whose behaviour belongs to a command or a plugin, such as an open database. */
export abstract class CustomValue {
  abstract readonly typeName: string;

  /** The ordinary value that stands for this one when it is shown, stored or converted. */
  abstract toBase(): Value;

  /** One step of a cell path. `undefined` means that there is no such row or column. */
  follow?(key: string | number, optional: boolean, insensitive: boolean): Value | undefined;

  /** For one that stands for a record: its keys, if they are cheaper to get than the whole. */
  keys?(): readonly string[];

  /** As `follow`, for a field that is a long table and so is better read row by row. */
  streamField?(key: string): ListStream | List | undefined;

  /** Negative, zero or positive; `undefined` if the two can't be compared. */
  compare?(other: Value): number | undefined;

  operate?(operator: Operator, right: Value): Value;
}

/** An int's or a float's magnitude; `undefined` for any other value. */
export function numberOf(value: Int | Float): number;
export function numberOf(value: Value): number | undefined;
export function numberOf(value: Value): number | undefined {
  if (typeof value === "number") return value;
  if (value instanceof Float) return value.value;
  return typeof value === "bigint" ? Number(value) : undefined;
}

/** The value itself, or what a custom value stands for. */
export function baseOf(value: Value): Value {
  return value instanceof CustomValue ? value.toBase() : value;
}
