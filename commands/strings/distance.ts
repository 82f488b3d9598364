import { arg, command } from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { mapText } from "./text_cells.ts";

function codePointsOf(text: string): number[] {
  const points: number[] = [];
  for (let i = 0; i < text.length; i += points.at(-1)! > 0xffff ? 2 : 1) {
    points.push(text.codePointAt(i)!);
  }
  return points;
}

function levenshtein(from: readonly number[], to: readonly number[]): number {
  const row: number[] = [];
  for (let i = 0; i <= to.length; i++) row.push(i);
  for (const point of from) {
    let diagonal = row[0]!++;
    let left = diagonal + 1;
    for (let i = 1; i <= to.length; i++) {
      const substitution = diagonal + (point === to[i - 1] ? 0 : 1);
      diagonal = row[i]!;
      left = row[i] = Math.min(substitution, diagonal + 1, left + 1);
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
    const points = codePointsOf(other);
    return mapText(input, rest, (text) => levenshtein(codePointsOf(text), points));
  },
});
