import { ItemStack } from "../../protocol/item_stack.ts";
import { command, flag, Rec, toggle } from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";
import { decodedLines } from "../shared/decoding.ts";
import { trimmedSlice } from "../shared/white_space.ts";
import { unitsIn } from "../strings/character_table.ts";
import { linesOf } from "../strings/lines.ts";
import { codePointCount } from "../strings/text_units.ts";
import { converted } from "./content_types.ts";
import { columnsByWidth } from "./header.ts";

export const fromSsv = command({
  name: "from ssv",
  description: "Read a table whose columns are parted by runs of spaces.",
  io: "string -> table",
  flags: {
    noheaders: toggle("The first row is data, not column names", "n"),
    "aligned-columns": toggle("Cut each row where the columns start, so cells may be empty", "a"),
    "minimum-spaces": flag("int", "How many spaces part two columns; 2 by default", "m"),
  },
  examples: [[
    "One space does not part columns",
    '"city      code\\nNew York  NY" | from ssv',
    "[[city code]; ['New York' NY]]",
  ]],
  run({ flags }, input, call) {
    const spaces = Math.max(
      1,
      countOf(flags["minimum-spaces"] ?? 2, call.spanOf("minimum-spaces")),
    );
    const lines = linesOf(decodedLines(input)).filter((line) => !/^\s*(?:#|$)/.test(line));
    const gap = " ".repeat(spaces);
    const rows = flags["aligned-columns"]
      ? alignedCells(lines, flags.noheaders ? lines : lines.slice(0, 1), gap)
      : lines.map((line) => cellsOf(line, gap));
    const columnsOf = columnsByWidth(flags.noheaders ? [] : rows.shift() ?? []);
    return converted(input, rows.map((row) => new Rec(columnsOf(row.length), row)));
  },
});

const cells = new ItemStack<string>();

function cellsOf(line: string, gap: string): string[] {
  for (let start = 0; start < line.length;) {
    const found = line.indexOf(gap, start);
    const end = found < 0 ? line.length : found;
    const cell = trimmedSlice(line, start, end);
    if (cell !== "") cells.push(cell);
    for (start = end; line.charCodeAt(start) === 0x20;) start++;
  }
  return cells.popFrom(0);
}

/** Cuts every line wherever a cell starts in one of the `models`, counting in characters. */
function alignedCells(lines: string[], models: string[], gap: string): string[][] {
  const found = new Set<number>();
  for (const line of models) {
    let at = 0;
    for (const cell of cellsOf(line, gap)) {
      at = line.indexOf(cell, at);
      found.add(codePointCount(line.slice(0, at)));
      at += cell.length;
    }
  }
  const starts = [...found].sort((a, b) => a - b);
  return lines.map((line) => {
    let start = 0;
    return starts.map((column, i) => {
      let end = i + 1 < starts.length ? start : line.length;
      for (let left = starts[i + 1]! - (i && column); left > 0 && end < line.length; left--) {
        end += unitsIn(line.codePointAt(end)!);
      }
      return trimmedSlice(line, start, start = end);
    });
  });
}
