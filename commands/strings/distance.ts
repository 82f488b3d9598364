import { arg, command } from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { CODE_POINTS, unitsIn } from "./character_table.ts";
import { mapText } from "./text_cells.ts";

function codePointsOf(text: string): number[] {
  const points: number[] = [];
  for (let at = 0, point; at < text.length; at += unitsIn(point)) {
    points.push(point = text.codePointAt(at)!);
  }
  return points;
}

const ROWS_AT_ONCE = 32;
/** For each code point, a bit for each of the current rows that has it. Untouched pages are free. */
let rowsWith: Int32Array | undefined;

/**
 * Myers's method. Neighbours in the usual table of distances differ by at most one, so a column of
 * 32 rows is held as two sets of bits, those that rise and those that fall, and worked at once.
 */
function levenshtein(rows: readonly number[], columns: readonly number[]): number {
  const masks = rowsWith ??= new Int32Array(CODE_POINTS);
  // How each column differs from the one before, in the last row that has been worked.
  const steps = columns.map((): number => 1);
  for (let top = 0; top < rows.length; top += ROWS_AT_ONCE) {
    const last = Math.min(rows.length - top, ROWS_AT_ONCE) - 1;
    for (let i = 0; i <= last; i++) masks[rows[top + i]!]! |= 1 << i;
    for (let i = 0, rises = -1, falls = 0; i < columns.length; i++) {
      const step = steps[i]!;
      const equal = masks[columns[i]!]!;
      const carried = equal | step >>> 31;
      const changed = ((carried & rises) + rises ^ rises) | carried;
      const risesAcross = falls | ~(changed | rises);
      const fallsAcross = rises & changed;
      steps[i] = (risesAcross >>> last & 1) - (fallsAcross >>> last & 1);
      const shiftedRises = risesAcross << 1 | (0 - step) >>> 31;
      rises = fallsAcross << 1 | step >>> 31 | ~(equal | falls | shiftedRises);
      falls = shiftedRises & (equal | falls);
    }
    for (let i = 0; i <= last; i++) masks[rows[top + i]!] = 0;
  }
  return steps.reduce((total, step) => total + step, rows.length);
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
