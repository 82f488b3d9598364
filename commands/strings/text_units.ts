/** Measuring text in the units that Nushell counts: UTF-8 bytes, code points and graphemes. */
import { incompatibleParameters, toggle } from "../../protocol/mod.ts";

const NOT_ASCII = /[^\0-\x7f]/;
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
  chars?: boolean;
}): boolean {
  const graphemes = flags["grapheme-clusters"];
  if (+graphemes + +!!flags["utf-8-bytes"] + +!!(flags["code-points"] ?? flags.chars) > 1) {
    throw incompatibleParameters("Incompatible flags: text is counted in one unit at a time");
  }
  return graphemes;
}

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

export function utf8Length(text: string): number {
  let length = text.length;
  if (isAscii(text)) return length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x80) length += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return length;
}

export function codePointCount(text: string): number {
  let count = text.length;
  for (let i = 0; i < text.length; i++) if ((text.charCodeAt(i) & 0xfc00) === 0xdc00) count--;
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

/** Unicode's White_Space, which unlike JavaScript's has U+0085 and lacks the byte-order mark. */
export function isWhitespace(code: number): boolean {
  if (code < 0x85) return code === 32 || (code >= 9 && code <= 13);
  return code === 0x85 || code === 0xa0 || code === 0x1680 || (code >= 0x2000 && code <= 0x200a) ||
    code === 0x2028 || code === 0x2029 || code === 0x202f || code === 0x205f || code === 0x3000;
}

export function trimWhitespace(text: string, left = true, right = true): string {
  let start = 0;
  let end = text.length;
  while (left && start < end && isWhitespace(text.charCodeAt(start))) start++;
  while (right && end > start && isWhitespace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}
