import { command, Rec, utf8Length } from "../../../protocol/mod.ts";
import { displayWidth } from "../../shared/display_width.ts";
import { CharacterTable, unitsIn } from "../character_table.ts";
import { eachGrapheme, isPlainAscii } from "../graphemes.ts";
import { collectedText } from "../text_cells.ts";
import { codePointCount } from "../text_units.ts";
import { wordCount } from "./words.ts";

const LINE = /[^\n\f\r\x85\u2028\u2029]*(?:\r\n|[\n\f\r\x85\u2028\u2029])|.+/gs;

function lineCount(text: string): number {
  let count = 0;
  while (LINE.test(text)) count++;
  return count;
}

/** A line end or other control takes one column. */
const widthOf = (grapheme: string) => /^\p{Cc}/u.test(grapheme) ? 1 : displayWidth(grapheme);
const WIDTHS = new CharacterTable(widthOf);

function extentOf(text: string): { graphemes: number; width: number } {
  if (isPlainAscii(text)) return { graphemes: text.length, width: text.length };
  const extent = { graphemes: 0, width: 0 };
  eachGrapheme(text, (start, end) => {
    const point = text.codePointAt(start)!;
    const isLone = end - start === unitsIn(point);
    extent.graphemes++;
    extent.width += isLone ? WIDTHS.of(point) : widthOf(text.slice(start, end));
  });
  return extent;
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
    const text = collectedText(input);
    const { graphemes, width } = extentOf(text);
    return Rec.of({
      lines: lineCount(text),
      words: wordCount(text),
      bytes: utf8Length(text),
      chars: codePointCount(text),
      graphemes,
      "unicode-width": width,
    });
  },
});
