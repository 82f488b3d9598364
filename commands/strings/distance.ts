import { arg, command } from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { mapText } from "./text_cells.ts";

function levenshtein(from: string, to: readonly string[]): number {
  const row = Uint32Array.from({ length: to.length + 1 }, (_, i) => i);
  for (const character of from) {
    let diagonal = row[0]!++;
    for (let i = 1; i <= to.length; i++) {
      const substitution = diagonal + (character === to[i - 1] ? 0 : 1);
      diagonal = row[i]!;
      row[i] = Math.min(substitution, diagonal + 1, row[i - 1]! + 1);
    }
  }
  return row[to.length]!;
}

export const strDistance = command({
  name: "str distance",
  description: "Count the characters to insert, delete or change to turn one text into another.",
  searchTerms: ["edit", "levenshtein"],
  io: "string -> int, table -> table, record -> record",
  isConst: true,
  required: { "compare-string": arg("string", "The text to compare with") },
  rest: cellPaths,
  examples: [["Compare two words", "'kitten' | str distance sitting", "3"]],
  run({ "compare-string": other, rest }, input) {
    const characters = [...other];
    return mapText(input, rest, (text) => levenshtein(text, characters));
  },
});
