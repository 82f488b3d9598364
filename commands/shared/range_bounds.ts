import { type Range, shellError, type Span } from "../../protocol/mod.ts";

/** Positions are whole numbers. The step is never used. */
export function requireIntRange(range: Range, span: Span): Range {
  if (!range.isFloat) return range;
  throw shellError("type_mismatch", "Type mismatch.", { label: "expected an int range", span });
}

/** Where a range starts in something of this length. A negative position counts from the end. */
export function startWithin(range: Range, length: number): number {
  const start = Number(range.start);
  return start < 0 ? Math.max(length + start, 0) : Math.min(start, length);
}

/** The position just after the range, which is never before its start. */
export function endWithin(range: Range, length: number): number {
  if (range.end === undefined) return length;
  const end = Number(range.end) + (range.end < 0 ? length : 0) + (range.inclusive ? 1 : 0);
  return Math.max(Math.min(end, length), startWithin(range, length));
}
