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
  perColumns,
  type PipelineData,
  Range,
  Rec,
  ShellError,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { mapCells } from "../shared/cells.ts";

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
  const items = itemsOf(input);
  try {
    let first = items.pull();
    if (first instanceof Rec) return columnsOf(first, items).map(inField);
    return reduce(ListStream.pulling(() => {
      if (first === undefined) return items.pull();
      const item = first;
      first = undefined;
      return item;
    }));
  } finally {
    items.close();
  }
}

function columnsOf(first: Rec, rest: ListStream): Rec {
  const cells = new Map<string, Value[]>();
  const listsFor = perColumns(({ names }) => names.map((name) => cells.getOrInsert(name, [])));
  const add = (row: Value) => {
    if (row instanceof ShellError) throw row;
    if (!(row instanceof Rec)) throw unsupportedInput(row, "record");
    const { columns, values } = row;
    const lists = listsFor(columns);
    for (let i = 0; i < values.length; i++) lists[i]!.push(values[i]!);
  };
  add(first);
  rest.forEach(add);
  return Rec.from(cells);
}
