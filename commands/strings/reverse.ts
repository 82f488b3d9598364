import { command } from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { mapText, textTo } from "./text_cells.ts";

export const strReverse = command({
  name: "str reverse",
  description: "Put the characters of text in the opposite order.",
  io: textTo("string"),
  isConst: true,
  rest: cellPaths,
  examples: [
    ["Reverse a word", "'stressed' | str reverse", "'desserts'"],
    ["Reverse one column", "[[a b]; [on no]] | str reverse a", "[[a, b]; [no, no]]"],
  ],
  run: ({ rest }, input) => mapText(input, rest, (text) => [...text].reverse().join("")),
});
