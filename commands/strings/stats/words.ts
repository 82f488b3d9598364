/**
 * Counts words by Unicode's default boundaries. `Intl.Segmenter` differs from them: it finds Chinese
 * and Japanese words by dictionary, where the default counts each ideograph.
 */
import { CharacterTable, unitsIn } from "../character_table.ts";

const KINDS = CharacterTable.byPatterns(
  /[\p{M}\p{Cf}]/u,
  /[\p{Ideographic}\p{sc=Hiragana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{No}]/u,
  /[\p{sc=Katakana}ー]/u,
  /\p{Alphabetic}/u,
  /\p{Nd}/u,
  /\p{Pc}/u,
  /[:·]/,
  /[,;]/,
  /[.'’]/,
);
const [MARK, WORD_ALONE, KATAKANA, LETTER, DIGIT, CONNECTOR] = [0, 1, 2, 3, 4, 5];
/** Punctuation that may stand inside a word, between two letters or two digits. */
const [AMID_LETTERS, AMID_DIGITS, AMID_EITHER, OTHER] = [6, 7, 8, 9];

/** Whether a character of this kind goes on with a word that ended in `last`, across `gap`. */
function continues(last: number, gap: number | undefined, kind: number): boolean {
  if (last === WORD_ALONE || last === OTHER || kind === WORD_ALONE) return false;
  if (gap === undefined) return (last === KATAKANA) === (kind === KATAKANA);
  if (gap === CONNECTOR) return true;
  if (last !== kind || kind === KATAKANA) return false;
  return gap === AMID_EITHER || gap === (kind === LETTER ? AMID_LETTERS : AMID_DIGITS);
}

export function wordCount(text: string): number {
  let count = 0;
  let last = OTHER;
  let gap: number | undefined;
  for (let at = 0, point; at < text.length; at += unitsIn(point)) {
    const kind = KINDS.of(point = text.codePointAt(at)!);
    if (kind === MARK) continue;
    if (kind > DIGIT) {
      gap = gap === undefined || (gap === CONNECTOR && kind === CONNECTOR) ? kind : OTHER;
      continue;
    }
    if (!continues(last, gap, kind)) count++;
    last = kind;
    gap = undefined;
  }
  return count;
}
