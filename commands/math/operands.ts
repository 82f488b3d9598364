/** How the math commands reach the numbers in lists, tables and records. */
import {
  arg,
  type CellPath,
  collect,
  incorrectValue,
  isList,
  isSequence,
  itemsOf,
  ListStream,
  type PipelineData,
  Range,
  Rec,
  type Value,
} from "../../protocol/mod.ts";
import { resumed } from "../filters/streams.ts";
import { mapCells } from "../shared/cells.ts";
import { asRow, ColumnLists } from "../shared/tables.ts";

export const columns = { columns: arg("cell-path", "For a record, the fields to work on") };

function requireEnd(input: PipelineData): void {
  if (input instanceof Range && input.end === undefined) {
    throw incorrectValue("Range must be bounded");
  }
}

/** Changes each number: alone, in a list, or in the fields of a record. */
export function mapNumbers(
  input: PipelineData,
  paths: readonly CellPath[],
  change: (value: Value) => Value,
): PipelineData {
  requireEnd(input);
  if (paths.length === 0 && !(input instanceof Rec)) return mapCells(input, paths, change);
  const inField = (field: Value) => isList(field) ? field.map(change) : change(field);
  return paths.length === 0 ? (input as Rec).map(inField) : mapCells(input, paths, inField);
}

/** Reads all of a stream, which is empty or holds no rows, and gives one value. */
export type Reducer = (items: ListStream) => Value;

/** Reduces a list to one value, and a table or a record of lists to one value a column. */
export function reduceNumbers(
  input: PipelineData,
  paths: readonly CellPath[],
  reduce: Reducer,
): PipelineData {
  requireEnd(input);
  const inField = (field: Value) => reduce(itemsOf(isList(field) ? field : [field]));
  if (paths.length > 0) return mapCells(input, paths, inField);
  if (input instanceof Rec) return input.map(inField);
  if (!isSequence(input)) return inField(collect(input));
  if (isList(input) && !(input[0] instanceof Rec)) return inField(input);
  const items = itemsOf(input);
  try {
    const first = items.pull();
    if (first instanceof Rec) return columnsOf(first, items).map(inField);
    return reduce(resumed(first === undefined ? [] : [first], items));
  } finally {
    items.close();
  }
}

function columnsOf(first: Rec, rest: ListStream): Rec {
  const lists = new ColumnLists();
  lists.add(first);
  rest.forEach((row) => lists.add(asRow(row)));
  return Rec.from(lists.byName);
}
