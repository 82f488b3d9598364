/** What a table or list holds: its length, columns and values, and whether it is empty. */
import {
  arg,
  baseOf,
  ByteStream,
  type CellPath,
  collect,
  command,
  CustomValue,
  encodeUtf8,
  followPath,
  isList,
  itemsOf,
  listFrom,
  ListStream,
  type PipelineData,
  Rec,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { refuseText } from "../shared/counts.ts";
import { asRow, checked, ColumnLists, columnNames } from "../shared/tables.ts";
import { streamOf } from "./streams.ts";

export const length = command({
  name: "length",
  description: "Count the items of a list, or the bytes of binary data.",
  searchTerms: ["count", "size", "len"],
  borrowsInput: true,
  io: "list<any> -> int, binary -> int, nothing -> int, custom<SQLiteQueryBuilder> -> int",
  examples: [["Count some rows", "[[pet]; [hen] [cat]] | length", "2"]],
  run(_, input) {
    const data = input instanceof CustomValue ? input.toBase() : input;
    if (data === null) return 0;
    if (isList(data) || data instanceof Uint8Array) return data.length;
    let count = 0;
    if (data instanceof ListStream) {
      count = data.skipToLast(0);
      data.forEach((item) => {
        checked(item);
        count++;
      });
    } else if (data instanceof ByteStream) {
      refuseText(data, "a list or binary");
      data.forEach((part) => count += (typeof part === "string" ? encodeUtf8(part) : part).length);
    } else throw unsupportedInput(checked(data), "a list or binary");
    return count;
  },
});

export const columns = command({
  name: "columns",
  description: "List the column names of a table or record.",
  searchTerms: ["keys", "fields"],
  io: "table -> list<string>, record -> list<string>",
  examples: [["Names from any row count", "[{a: 1} {b: 2}] | columns", "[a, b]"]],
  run(_, input) {
    if (input instanceof Rec) return input.keys;
    if (input instanceof CustomValue && input.keys !== undefined) return input.keys();
    const items = listFrom(input).map(baseOf);
    return items.every((item) => item instanceof Rec) ? columnNames(items) : [];
  },
});

export const values = command({
  name: "values",
  description: "List the values of a record, or the columns of a table as lists.",
  io: "record -> list<any>, table -> list<any>",
  examples: [
    ["Of a record", "{x: 3, y: 4} | values", "[3, 4]"],
    ["Of a table", "[[x y]; [1 2] [3 4]] | values", "[[1, 3], [2, 4]]"],
  ],
  run(_, input) {
    const data = input instanceof ListStream ? input : baseOf(collect(input));
    if (data instanceof Rec) return itemsOf(data.values);
    const lists = new ColumnLists();
    itemsOf(data).forEach((row) => lists.add(asRow(row)));
    return streamOf([...lists.byName.values()]);
  },
});

/** Null, or a string, list, record or binary value with nothing in it. */
export function isEmptyValue(value: Value): boolean {
  if (typeof value === "string" || isList(value) || value instanceof Uint8Array) {
    return value.length === 0;
  }
  return value === null || (value instanceof Rec && value.size === 0);
}

function isEmptyInput(input: PipelineData, paths: readonly CellPath[]): boolean {
  if (paths.length > 0) {
    return Iterator.from(itemsOf(input))
      .every((row) => paths.every(({ members }) => followPath(row, members) === null));
  }
  if (input instanceof ByteStream) return Iterator.from(input).every(({ length }) => length === 0);
  if (!(input instanceof ListStream)) return isEmptyValue(baseOf(checked(input)));
  return Iterator.from(input).map(checked).every(() => false);
}

const emptiness = {
  borrowsInput: true,
  io: "any -> bool",
  rest: { rest: arg("cell-path", "Test instead whether these cells are null in every row") },
};

export const isEmpty = command({
  name: "is-empty",
  description: "Tell whether the input is null or holds nothing.",
  ...emptiness,
  examples: [["Zero is a value", "['' [] 0] | each { is-empty }", "[true, true, false]"]],
  run: ({ rest }, input) => isEmptyInput(input, rest),
});

export const isNotEmpty = command({
  name: "is-not-empty",
  description: "Tell whether the input holds something.",
  ...emptiness,
  examples: [["A space is something", "' ' | is-not-empty", "true"]],
  run: ({ rest }, input) => !isEmptyInput(input, rest),
});
