import {
  arg,
  collect,
  Columns,
  command,
  isSequence,
  itemsOf,
  Rec,
  type Value,
} from "../../protocol/mod.ts";
import { untrimmed } from "./streams.ts";

export const wrap = command({
  name: "wrap",
  description: "Put a value in a record, or each item of a list in a row, under one name.",
  io: "list<any> -> table, range -> table, any -> record",
  required: { name: arg("string", "The column's name") },
  examples: [["A list becomes a table", "[hen cat] | wrap pet", "[[pet]; [hen] [cat]]"]],
  run({ name }, input) {
    const columns = Columns.of([name]);
    const wrapped = (value: Value) => new Rec(columns, [value]);
    return isSequence(input) ? itemsOf(input).map(wrapped) : wrapped(collect(input));
  },
});

export const enumerate = command({
  name: "enumerate",
  description: "Pair each item with its position, counted from 0.",
  searchTerms: ["index", "number"],
  io: "any -> table",
  examples: [["Number two items", "[hen cat] | enumerate", "[[index item]; [0 hen] [1 cat]]"]],
  run(_, input) {
    const columns = Columns.of(["index", "item"]);
    let index = 0;
    return itemsOf(untrimmed(input)).map((item) => new Rec(columns, [index++, item]));
  },
});
