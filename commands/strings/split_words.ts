import { command, flag, incompatibleParameters, utf8Length } from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";
import { CharacterTable, unitsIn } from "./character_table.ts";
import { graphemeCount } from "./graphemes.ts";
import { mapText } from "./text_cells.ts";
import { countsGraphemes, unitFlags } from "./text_units.ts";

const KINDS = CharacterTable.byPatterns(/[\p{L}\p{N}']/u);
const IN_WORD = 0;

function wordsIn(text: string): string[] {
  const words: string[] = [];
  let start = 0;
  for (let at = 0, point; at < text.length; at += unitsIn(point)) {
    if (KINDS.of(point = text.codePointAt(at)!) === IN_WORD) continue;
    if (at > start) words.push(text.slice(start, at));
    start = at + unitsIn(point);
  }
  if (start < text.length) words.push(text.slice(start));
  return words;
}

export const splitWords = command({
  name: "split words",
  description: "List the words in text: its runs of letters, digits and apostrophes.",
  io: "string -> list<string>, list<string> -> list<list<string>>",
  isConst: true,
  flags: { "min-word-length": flag("int", "Leave out words shorter than this", "l"), ...unitFlags },
  examples: [
    ["Drop the punctuation", `"Well, it's late." | split words`, `[Well, "it's", late]`],
    ["Keep long words", "'a cup of cocoa' | split words --min-word-length 3", "[cup, cocoa]"],
  ],
  run({ flags }, input, call) {
    const given = flags["min-word-length"];
    if (given === undefined && (flags["grapheme-clusters"] || flags["utf-8-bytes"])) {
      throw incompatibleParameters("a unit of length requires --min-word-length");
    }
    const least = countOf(given ?? 0, call.spanOf("min-word-length"));
    const measure = countsGraphemes(flags) ? graphemeCount : utf8Length;
    return mapText(input, [], (text) => {
      const words = wordsIn(text);
      return least > 1 ? words.filter((word) => measure(word) >= least) : words;
    });
  },
});
