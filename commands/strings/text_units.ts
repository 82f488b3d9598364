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

let segmenter: Intl.Segmenter | undefined;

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

/** The string index of a byte position; `undefined` if that is inside a character. */
function indexAtByte(text: string, position: number): number | undefined {
  let index = 0;
  while (position > 0) position -= utf8UnitLength(text.charCodeAt(index++));
  return position < 0 || (text.charCodeAt(index) & 0xfc00) === 0xdc00 ? undefined : index;
}

/** A range of bytes as string indexes; `undefined` if it cuts through a character. */
export function byteBounds(text: string, range: Range): [number, number] | undefined {
  const length = utf8Length(text);
  const from = startWithin(range, length);
  const to = endWithin(range, length);
  if (length === text.length) return [from, to];
  const start = indexAtByte(text, from);
  const end = to === length ? text.length : indexAtByte(text, to);
  return start === undefined || end === undefined ? undefined : [start, end];
}

export function codePointCount(text: string): number {
  if (isAscii(text)) return text.length;
  let count = text.length;
  for (let i = 0; i < text.length; i++) if ((text.charCodeAt(i) & 0xfc00) === 0xdc00) count--;
  return count;
}

export function graphemeCount(text: string): number {
  return isAscii(text) ? text.length - matchCount(text, /\r\n/g) : graphemesOf(text).length;
}

/** `pattern` is global, and matches no empty text. */
export function matchCount(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

/** Each segment that `Intl.Segmenter` yields costs time in proportion to the whole text. */
const WINDOW = 512;

export function graphemesOf(text: string): string[] {
  if (isAscii(text)) return text.match(/\r\n|./gs) ?? [];
  segmenter ??= new Intl.Segmenter("en", { granularity: "grapheme" });
  const graphemes: string[] = [];
  for (let start = 0, size = WINDOW; start < text.length;) {
    const end = start + size + (text.codePointAt(start + size - 1)! > 0xffff ? 1 : 0);
    const segments = Array.from(segmenter.segment(text.slice(start, end)), (it) => it.segment);
    // The last one may go on past the window, so it starts the next.
    if (end < text.length) segments.pop();
    size = segments.length === 0 ? size * 2 : WINDOW;
    for (const segment of segments) {
      graphemes.push(segment);
      start += segment.length;
    }
  }
  return graphemes;
}
