/** Measuring text in the units that Nushell counts: UTF-8 bytes, code points and graphemes. */
import {
  incompatibleParameters,
  isAscii,
  type Range,
  toggle,
  utf8Length,
  utf8UnitLength,
} from "../../protocol/mod.ts";
import { endWithin, startWithin } from "../shared/range_bounds.ts";

export const unitFlags = {
  "grapheme-clusters": toggle("Count characters as a reader sees them", "g"),
  "utf-8-bytes": toggle("Count UTF-8 bytes, which is the default", "b"),
};

/** Whether the flags choose graphemes. They may choose one unit at most. */
export function countsGraphemes(flags: {
  "grapheme-clusters": boolean;
  "utf-8-bytes"?: boolean;
  "code-points"?: boolean;
}): boolean {
  const graphemes = flags["grapheme-clusters"];
  if (graphemes && (flags["utf-8-bytes"] || flags["code-points"])) {
    throw incompatibleParameters("Incompatible flags: text is counted in one unit at a time");
  }
  return graphemes;
}

/** Where the last walk ended. A loop along one text goes on from there, rather than from its start. */
const cursor = { text: "", index: 0, position: 0 };

/** The string index of a byte position; `undefined` if that is inside a character. */
function indexAtByte(text: string, wanted: number): number | undefined {
  if (text !== cursor.text) cursor.index = cursor.position = 0;
  let { index, position } = cursor;
  while (position > wanted) position -= utf8UnitLength(text.charCodeAt(--index));
  while (position < wanted) position += utf8UnitLength(text.charCodeAt(index++));
  cursor.text = text;
  cursor.index = index;
  cursor.position = position;
  return position > wanted || isLowSurrogate(text.charCodeAt(index)) ? undefined : index;
}

function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

const SHORT_HEAD = 64;

/** A range of bytes as string indexes; `undefined` if it cuts through a character. */
export function byteBounds(text: string, range: Range): [number, number] | undefined {
  // What lies past a range that is counted from the start can't move it.
  const reach = range.start >= 0 && (range.end ?? -1) >= 0 ? Number(range.end) + 1 : Infinity;
  const head = reach < SHORT_HEAD ? text.slice(0, reach) : text;
  const length = utf8Length(head);
  const from = startWithin(range, length);
  const to = endWithin(range, length);
  if (length === head.length) return [from, to];
  const start = indexAtByte(text, from);
  const end = to === length && head === text ? text.length : indexAtByte(text, to);
  return start === undefined || end === undefined ? undefined : [start, end];
}

export function codePointCount(text: string): number {
  if (isAscii(text)) return text.length;
  let count = text.length;
  for (let i = 0; i < text.length; i++) if (isLowSurrogate(text.charCodeAt(i))) count--;
  return count;
}
