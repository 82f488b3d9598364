import { command, unsupportedInput } from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";

export const strReverse = command({
  name: "str reverse",
  description: "Put the characters of text in the opposite order.",
  io: "string -> string, list<string> -> list<string>, table -> table, record -> record",
  isConst: true,
  rest: cellPaths,
  examples: [
    ["Reverse a word", "'stressed' | str reverse", "'desserts'"],
    ["Reverse one column", "[[a b]; [on no]] | str reverse a", "[[a, b]; [no, no]]"],
  ],
  run: ({ rest }, input) =>
    mapCells(input, rest, (value) => {
      if (typeof value !== "string") throw unsupportedInput(value, "string");
      return [...value].reverse().join("");
    }),
});
