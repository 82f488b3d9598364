import {
  arg,
  cantConvert,
  Closure,
  collect,
  command,
  isSequence,
  itemsOf,
  ListStream,
  Rec,
  shellError,
  Stream,
  toggle,
  typeName,
  type Value,
} from "../../protocol/mod.ts";
import { checked } from "../shared/tables.ts";
import { isEmptyValue } from "./measures.ts";
import { resumed } from "./streams.ts";

function blankTest(countsEmpty: boolean): (value: Value | undefined) => boolean {
  return (value) => value === undefined || value === null || (countsEmpty && isEmptyValue(value));
}

export const defaultCommand = command({
  name: "default",
  description: "Put a value in place of null input, or of null and missing cells.",
  searchTerms: ["fallback", "coalesce"],
  io: "any -> any",
  required: { "default value": arg("any", "The value, or a closure to run once if it is needed") },
  rest: { "column name": arg("string", "Fill in these columns, rather than the whole input") },
  flags: { empty: toggle("Also replace empty strings, lists and records", "e") },
  examples: [
    ["In place of null", "null | default 80", "80"],
    ["Fill a column's gaps", "[{port: 22} {}] | default 80 port", "[[port]; [22] [80]]"],
  ],
  run({ "default value": given, "column name": names, flags }, input, call) {
    // A closure that comes from a variable is a value like any other.
    const isLazy = given instanceof Closure &&
      given.code.span.start === call.spanOf("default value").start;
    const runner = isLazy ? call.closure(given) : undefined;
    let known = runner === undefined ? given : undefined;
    const fallback = () => known === undefined ? known = collect(runner!.run(null)) : known;
    const isBlank = blankTest(flags.empty);
    if (names.length > 0) {
      const fill = (row: Value) => {
        if (!(row instanceof Rec)) return row;
        let filled = row;
        for (const name of names) {
          if (isBlank(row.get(name))) filled = filled.with(name, fallback());
        }
        return filled;
      };
      if (isSequence(input)) return itemsOf(input).map(fill);
      const value = checked(collect(input));
      if (value instanceof Rec) return fill(value);
      throw shellError("pipeline_mismatch", "Pipeline mismatch.", {
        label: `to fill in columns, this takes a record or table, but got ${typeName(value)}`,
      });
    }
    if (flags.empty && input instanceof ListStream) return unlessEmpty(input) ?? fallback();
    if (input instanceof Stream) return input;
    const value = collect(input);
    return isBlank(value) ? fallback() : value;
  },
});

function unlessEmpty(items: ListStream): ListStream | undefined {
  const item = items.pull();
  return item === undefined ? void items.close() : resumed([item], items);
}

export const compact = command({
  name: "compact",
  description: "Remove null items or fields, or the rows in which given columns are null.",
  searchTerms: ["null", "empty", "remove"],
  io: "record -> record, list<any> -> list<any>",
  rest: { columns: arg("any", "The columns that a row must have a value in") },
  flags: { empty: toggle("Also remove empty strings, lists and records", "e") },
  examples: [
    ["From a list", "[1 null ''] | compact", "[1, '']"],
    ["Rows with a gap", "[[a b]; [1 null] [2 3]] | compact b", "[[a b]; [2 3]]"],
  ],
  run({ columns, flags }, input) {
    const names = columns.map((name) => {
      if (typeof name === "string") return name;
      throw cantConvert(name, "string");
    });
    const isBlank = blankTest(flags.empty);
    if (input instanceof Rec) return Rec.from(input.entries().filter(([, v]) => !isBlank(v)));
    return itemsOf(input).filter((item) =>
      !isBlank(item) && !(item instanceof Rec && names.some((name) => isBlank(item.get(name))))
    );
  },
});
