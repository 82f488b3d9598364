import { command, isAscii, Rec, utf8Length } from "../../../protocol/mod.ts";
import { displayWidth } from "../../shared/display_width.ts";
import { wholeText } from "../text_cells.ts";
import { codePointCount, graphemeCount, matchCount } from "../text_units.ts";

const LINE = /[^\n\f\r\x85\u2028\u2029]*(?:\r\n|[\n\f\r\x85\u2028\u2029])|.+/gs;

/**
 * Unicode's default word boundaries. `Intl.Segmenter` differs from them: it finds Chinese and
 * Japanese words by dictionary, where the default counts each ideograph.
 */
function wordPattern(): RegExp {
  const single = String
    .raw`[\p{Ideographic}\p{sc=Hiragana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{No}]`;
  const letter = String.raw`[\p{Alphabetic}--${single}--\p{sc=Katakana}]`;
  const run = String.raw`(?:[${letter}\p{Nd}\p{Pc}\p{M}\p{Cf}]` +
    String.raw`|(?<=${letter}\p{M}*)[.:'’·](?=${letter})|(?<=\p{Nd})[.,;'’](?=\p{Nd}))+`;
  return new RegExp(String.raw`${single}\p{M}*|[\p{sc=Katakana}ー]+|${run}`, "gv");
}

/** What `wordPattern` finds in ASCII text, less the runs of underscores alone. */
const ASCII_WORD = /(?<!_)_*[a-z\d](?:\w+|(?<=[a-z])[.:'](?=[a-z])|(?<=\d)[.,;'](?=\d))*/gi;

function wordCount(text: string): number {
  if (isAscii(text)) return matchCount(text, ASCII_WORD);
  let count = 0;
  for (const [word] of text.matchAll(wordPattern())) {
    if (/[\p{Alphabetic}\p{N}]/u.test(word)) count++;
  }
  return count;
}

export const strStats = command({
  name: "str stats",
  description: "Count the lines, words and characters in text.",
  searchTerms: ["wc", "count"],
  io: "string -> record",
  isConst: true,
  examples: [[
    "Count two short lines",
    '"un café\\n日本" | str stats',
    "{lines: 2, words: 4, bytes: 15, chars: 10, graphemes: 10, unicode-width: 12}",
  ]],
  run(_args, input) {
    const text = wholeText(input);
    return Rec.of({
      lines: matchCount(text, LINE),
      words: wordCount(text),
      bytes: utf8Length(text),
      chars: codePointCount(text),
      graphemes: graphemeCount(text),
      "unicode-width": isAscii(text)
        ? graphemeCount(text)
        : displayWidth(text.replace(/\r\n|\p{Cc}/gu, " ")),
    });
  },
});
