import {
  arg,
  coerceText,
  Columns,
  command,
  type FlagValues,
  incompatibleParameters,
  isList,
  type List,
  Rec,
  shellError,
  toggle,
  typeName,
  type Value,
} from "../../protocol/mod.ts";
import { columnNames, rowsOf } from "../shared/tables.ts";
import { streamOf } from "./streams.ts";

const transposeFlags = {
  "header-row": toggle("Name the new columns after the cells of the first column", "r"),
  "ignore-titles": toggle("Leave out the old column names", "i"),
  "as-record": toggle("Give a record if the result has one row", "d"),
  "keep-last": toggle("Where a name repeats, keep its last value rather than its first", "l"),
  "keep-all": toggle("Where a name repeats, keep all its values in a list", "a"),
};
type Options = FlagValues<typeof transposeFlags>;

export const transpose = command({
  name: "transpose",
  description: "Turn rows into columns and columns into rows.",
  searchTerms: ["pivot"],
  io: "table -> any, record -> table",
  rest: { rest: arg("string", "Names for the new columns") },
  flags: transposeFlags,
  examples: [
    ["A record as a table", "{x: 3, y: 4} | transpose axis at", "[[axis at]; [x 3] [y 4]]"],
    ["And back again", "[[axis at]; [x 3] [y 4]] | transpose -rd", "{x: 3, y: 4}"],
  ],
  run({ rest, flags }, input, call) {
    const hasHeaders = flags["header-row"];
    if (hasHeaders && rest.length > 0) {
      throw incompatibleParameters("--header-row gives the names", call.spanOf("rest"));
    }
    if (!hasHeaders && (flags["keep-all"] || flags["keep-last"])) {
      throw incompatibleParameters("--keep-all and --keep-last need --header-row");
    }
    if (flags["keep-all"] && flags["keep-last"]) {
      throw incompatibleParameters("give --keep-all or --keep-last, not both");
    }
    const rows = rowsOf(input);
    const titles = columnNames(rows);
    const hasTitles = !hasHeaders && !flags["ignore-titles"];
    const offset = hasTitles ? 1 : 0;
    const names = hasHeaders ? rows.map((row) => headerOf(row, titles[0])) : [];
    for (let i = names.length; i < rows.length + offset; i++) names.push(rest[i] ?? `column${i}`);
    const build = rowBuilder(names, flags);
    const result = titles.slice(hasHeaders ? 1 : 0).map((title) => {
      const cells: Value[] = new Array(names.length);
      if (hasTitles) cells[0] = title;
      for (let i = 0; i < rows.length; i++) cells[i + offset] = rows[i]!.get(title) ?? null;
      return build(cells);
    });
    return flags["as-record"] && result.length === 1 ? result[0]! : streamOf(result);
  },
});

function headerOf(row: Rec, column: string | undefined): string {
  const header = column === undefined ? undefined : row.get(column);
  if (header === null || isList(header) || header instanceof Rec) {
    throw shellError("error", "Header row needs string headers", {
      label: `found ${typeName(header)} in the first column`,
    });
  }
  if (header !== undefined) return coerceText(header);
  throw shellError("error", "Header row is incomplete and can't be used", {
    label: "some row has no cell in the first column",
  });
}

function rowBuilder(names: readonly string[], flags: Options): (cells: List) => Rec {
  if (new Set(names).size === names.length) {
    const columns = Columns.of(names);
    return (cells) => new Rec(columns, cells);
  }
  const places = new Map<string, number[]>();
  names.forEach((name, i) => places.getOrInsert(name, []).push(i));
  const columns = Columns.of([...places.keys()]);
  const pick = (cells: List, from: number[]) =>
    flags["keep-all"] && from.length > 1
      ? from.map((i) => cells[i]!)
      : cells[from.at(flags["keep-last"] ? -1 : 0)!]!;
  return (cells) => new Rec(columns, Array.from(places.values(), (from) => pick(cells, from)));
}
