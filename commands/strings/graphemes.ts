/** Cuts text into what a reader sees as characters. */
import { CharacterTable, unitsIn } from "./character_table.ts";

/**
 * Every character that some rule may join to a neighbour: marks, joiners, prefixes, the halves of
 * flags, the parts of Korean syllables, and CR. Any two others always stand apart.
 */
const JOINERS = CharacterTable.byPatterns(
  new RegExp(
    String.raw`[\r\p{M}\p{Grapheme_Extend}\p{Cf}\p{EMod}\p{RI}\u0d4e\u0e33\u0eb3\u1100-\u11ff` +
      String.raw`\ua960-\ua97f\ud7b0-\ud7ff\u{11000}-\u{11fff}\u{16d40}-\u{16d7f}]`,
    "u",
  ),
);
const JOINER = 0;

/** Calls `visit` with the bounds of each grapheme. */
export function eachGrapheme(text: string, visit: (start: number, end: number) => void): void {
  let start = 0;
  let hasJoiners = false;
  let followsJoiner = false;
  for (let at = 0, point = 0; start < text.length; at += unitsIn(point)) {
    point = at < text.length ? text.codePointAt(at)! : 0;
    const isJoiner = JOINERS.of(point) === JOINER;
    if (at === text.length || (at > start && !isJoiner && !followsJoiner)) {
      if (!hasJoiners) visit(start, at);
      else for (const length of lengthsIn(text.slice(start, at))) visit(start, start += length);
      start = at;
      hasJoiners = false;
    }
    followsJoiner = isJoiner;
    hasJoiners ||= isJoiner;
  }
}

/** Whether each grapheme is one ASCII character, as in most text. */
export function isPlainAscii(text: string): boolean {
  return !/[\r\x80-\uffff]/.test(text);
}

export function graphemeCount(text: string): number {
  if (isPlainAscii(text)) return text.length;
  let count = 0;
  eachGrapheme(text, () => count++);
  return count;
}

export function graphemesOf(text: string): string[] {
  const graphemes: string[] = [];
  eachGrapheme(text, (start, end) => graphemes.push(text.slice(start, end)));
  return graphemes;
}

let latest = { text: "", bounds: [0] };

/** Where each grapheme starts, and then the end. A loop that walks along one text cuts it once. */
export function graphemeBounds(text: string): readonly number[] {
  if (text !== latest.text) {
    const bounds = [0];
    eachGrapheme(text, (_, end) => bounds.push(end));
    latest = { text, bounds };
  }
  return latest.bounds;
}

/** Each segment that `Intl.Segmenter` yields costs time in proportion to the whole text. */
const WINDOW = 512;
const MOST_REMEMBERED = 50_000;
/** The stretches that hold joiners are words or emoji, which repeat. */
const remembered = new Map([["\r\n", [2]]]);
let segmenter: Intl.Segmenter | undefined;

function lengthsIn(stretch: string): readonly number[] {
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  return remembered.getOrInsertComputed(stretch, segmentLengths);
}

function segmentLengths(text: string): number[] {
  segmenter ??= new Intl.Segmenter("en", { granularity: "grapheme" });
  const lengths: number[] = [];
  for (let start = 0, size = WINDOW; start < text.length;) {
    const end = start + size - 1 + unitsIn(text.codePointAt(start + size - 1) ?? 0);
    const segments = [...segmenter.segment(text.slice(start, end))];
    // The last one may go on past the window, so it starts the next.
    if (end < text.length) segments.pop();
    size = segments.length === 0 ? size * 2 : WINDOW;
    for (const { segment } of segments) {
      lengths.push(segment.length);
      start += segment.length;
    }
  }
  return lengths;
}
