import {
  arg,
  type CellPath,
  collect,
  Columns,
  command,
  CustomValue,
  isSequence,
  itemsOf,
  metadataOf,
  Rec,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { perCallSite } from "../shared/plans.ts";
import { cellReader } from "../shared/tables.ts";
import { type PathArguments, pathFlags, rowNumber, rowsAndColumns } from "./path_flags.ts";
import { limited } from "./streams.ts";

export const select = command({
  name: "select",
  description: "Keep only the given columns or rows.",
  searchTerms: ["pick", "choose", "project"],
  io: "record -> record, table -> table, list<any> -> any, " +
    "custom<SQLiteQueryBuilder> -> custom<SQLiteQueryBuilder>",
  rest: { rest: arg("cell-path", "The columns, or row numbers, to keep") },
  flags: pathFlags,
  examples: [
    ["Two fields, in a new order", "{a: 1, b: 2, c: 3} | select c a", "{c: 3, a: 1}"],
    ["Rows by number", "[ant bee cat] | select 0 2", "[ant, cat]"],
    ["Null where a cell is missing", "[{a: 1} {b: 2}] | select a?", "[[a]; [1] [null]]"],
  ],
  run(args, input, call) {
    const { rows, pick } = selection(args, call);
    let data = input instanceof CustomValue ? input.toBase() : input;
    if (rows.size > 0) {
      let index = 0;
      const end = rows.values().reduce((a, b) => Math.max(a, b)) + 1;
      data = limited(itemsOf(data), end).filter(() => rows.has(index++));
    }
    if (pick === undefined) return data;
    return isSequence(data)
      ? itemsOf(data).map(pick)
      : withMetadata(pick(collect(data)), metadataOf(data));
  },
});

const selection = perCallSite((args: PathArguments) => {
  const { rows, columns } = rowsAndColumns(args);
  return {
    rows: new Set(rows.map(rowNumber)),
    pick: columns.length === 0 ? undefined : picking(columns),
  };
});

function picking(paths: readonly CellPath[]): (row: Value) => Rec {
  const named = new Map(paths.map((path) => [path.columnName, cellReader(path)]));
  const columns = Columns.of([...named.keys()]);
  const readers = [...named.values()];
  return (row) => {
    const cells: Value[] = new Array(readers.length);
    for (let i = 0; i < readers.length; i++) cells[i] = readers[i]!(row);
    return new Rec(columns, cells);
  };
}
