import {
  bytesOf,
  command,
  flag,
  type FlagValues,
  Float,
  metadataOf,
  Rec,
  toggle,
  toText,
  truncateToInt,
  type Value,
} from "../../../protocol/mod.ts";
import { countOf } from "../../shared/counts.ts";
import { shortestText } from "../../shared/number_text.ts";
import { converted } from "../content_types.ts";
import { columnsByWidth } from "../header.ts";
import { headerIndex, SAMPLE_ROWS } from "../title.ts";
import type { Grid, Sheets } from "./grid.ts";
import { odsSheets } from "./ods.ts";
import { xlsxSheets } from "./xlsx.ts";

const flags = {
  sheets: flag("list<string>", "Read only these sheets", "s"),
  noheaders: toggle("The first row is data, not column names", "n"),
  "first-row": flag("int", "The row to start at, from 0; by default the first filled one", "f"),
  "prefer-integers": toggle("Give whole numbers as ints", "i"),
};

export const fromSheetsCommands = [
  workbookCommand("xlsx", "an Excel workbook", xlsxSheets),
  workbookCommand("ods", "an OpenDocument spreadsheet", odsSheets),
];

function workbookCommand(format: string, what: string, sheetsIn: (bytes: Uint8Array) => Sheets) {
  return command({
    name: `from ${format}`,
    description: `Read ${what} as a record with a table for each sheet.`,
    details: "A file from `open` may have blank rows, and a title above the header. Giving " +
      "--first-row or --noheaders keeps every row.",
    io: "binary -> record",
    flags,
    examples: [["Read one sheet", `open --raw budget.${format} | from ${format} --sheets [March]`]],
    run({ flags }, input, call) {
      if (flags["first-row"] !== undefined) countOf(flags["first-row"], call.spanOf("first-row"));
      const isFile = metadataOf(input)?.source !== undefined;
      const tables = sheetsIn(bytesOf(input).collectBytes())
        .filter(([name]) => !flags.sheets?.length || flags.sheets.includes(name))
        .map(([name, read]) => [name, tableOf(read(), isFile, flags)] as const);
      return converted(input, Rec.from(tables));
    },
  });
}

function cellText(cell: Value): string {
  return cell instanceof Float ? shortestText(cell.value) : toText(cell);
}

function wholeAsInt(cell: Value): Value {
  const isWhole = cell instanceof Float && Number.isInteger(cell.value) &&
    Math.abs(cell.value) < 2 ** 63;
  return isWhole ? truncateToInt(cell.value) : cell;
}

function tableOf(grid: Grid, isFile: boolean, options: FlagValues<typeof flags>): Rec[] {
  const first = Number(options["first-row"] ?? grid.top);
  let lines = Array.from({ length: Math.max(0, grid.bottom - first) }, (_, i) => first + i);
  if (isFile && !options.noheaders && options["first-row"] === undefined) {
    lines = lines.filter((line) => !grid.isBlank(line));
    const sample = lines.slice(0, SAMPLE_ROWS)
      .map((line) => ({ line, cells: grid.cells(line).map(cellText) }));
    lines = lines.slice(Math.max(0, headerIndex(sample, true)));
  }
  const header = options.noheaders || lines.length === 0 ? [] : grid.cells(lines.shift()!);
  const names = header.map((cell, i) => cellText(cell) || `column${i}`);
  const columns = columnsByWidth(names)(grid.width);
  return lines.map((line) => {
    const cells = grid.cells(line);
    return new Rec(columns, options["prefer-integers"] ? cells.map(wholeAsInt) : cells);
  });
}
