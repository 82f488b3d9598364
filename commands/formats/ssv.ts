import { command, flag, Rec, toggle } from "../../protocol/mod.ts";
import { decodedLines } from "../shared/decoding.ts";
import { converted } from "./content_types.ts";
import { columnsByWidth } from "./header.ts";
import { countOf } from "../shared/counts.ts";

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
    const lines = decodedLines(input).split("\n").filter((line) => !/^\s*(?:#|$)/.test(line));
    const gap = " ".repeat(spaces);
    const rows = flags["aligned-columns"]
      ? alignedCells(lines, flags.noheaders ? lines : lines.slice(0, 1), gap)
      : lines.map((line) => cellsOf(line, gap));
    const columnsOf = columnsByWidth(flags.noheaders ? [] : rows.shift() ?? []);
    return converted(input, rows.map((cells) => new Rec(columnsOf(cells.length), cells)));
  },
});

function cellsOf(line: string, gap: string): string[] {
  return line.split(gap).map((cell) => cell.trim()).filter((cell) => cell !== "");
}

/** Cuts every line wherever a cell starts in one of the `models`, counting in characters. */
function alignedCells(lines: string[], models: string[], gap: string): string[][] {
  const found = new Set<number>();
  for (const line of models) {
    let at = 0;
    for (const cell of cellsOf(line, gap)) {
      at = line.indexOf(cell, at);
      found.add([...line.slice(0, at)].length);
      at += cell.length;
    }
  }
  const starts = [...found].sort((a, b) => a - b);
  return lines.map((line) => {
    const characters = [...line];
    return starts.map((start, i) => characters.slice(i && start, starts[i + 1]).join("").trim());
  });
}
