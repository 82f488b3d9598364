import { command, toggle } from "../../protocol/mod.ts";
import { graphemesOf } from "./graphemes.ts";
import { mapText } from "./text_cells.ts";
import { countsGraphemes } from "./text_units.ts";

export const splitChars = command({
  name: "split chars",
  description: "Cut text into a list of its characters.",
  io: "string -> list<string>, list<string> -> list<list<string>>",
  isConst: true,
  flags: {
    "grapheme-clusters": toggle("Keep together what a reader sees as one character", "g"),
    "code-points": toggle("Give each code point, which is the default", "c"),
  },
  examples: [
    ["Spell a word", "'thé' | split chars", "[t, h, é]"],
    ["Keep a flag whole", "'🇳🇿!' | split chars --grapheme-clusters", "['🇳🇿', '!']"],
  ],
  run({ flags }, input) {
    const split = countsGraphemes(flags) ? graphemesOf : (text: string) => [...text];
    return mapText(input, [], split);
  },
});
