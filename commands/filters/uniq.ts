import {
  arg,
  cantConvert,
  CellPath,
  Columns,
  command,
  type FlagValues,
  isList,
  itemsOf,
  type List,
  missingParameter,
  type PipelineData,
  Rec,
  toggle,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { foldCase } from "../shared/sorting.ts";
import { cellReader, checked } from "../shared/tables.ts";
import { ValueSet } from "../shared/value_set.ts";

const uniqFlags = {
  count: toggle("Give a table of each value and how often it occurs", "c"),
  repeated: toggle("Keep only what occurs more than once", "d"),
  "ignore-case": toggle("Compare strings without regard to case", "i"),
  unique: toggle("Keep only what occurs once", "u"),
};

export const uniq = command({
  name: "uniq",
  description: "Keep the first of each set of equal items.",
  searchTerms: ["distinct", "deduplicate"],
  io: "list<any> -> list<any>",
  flags: uniqFlags,
  examples: [
    ["They need not be neighbours", "[b a b] | uniq", "[b, a]"],
    ["Count them", "[b a b] | uniq --count", "[[value count]; [b 2] [a 1]]"],
  ],
  run: ({ flags }, input) => distinct(input, checked, flags),
});

export const uniqBy = command({
  name: "uniq-by",
  description: "Keep the first of each set of rows that agree in the given columns.",
  searchTerms: ["distinct", "deduplicate"],
  io: "table -> table, list<any> -> list<any>",
  rest: { columns: arg("any", "The columns to compare") },
  flags: { ...uniqFlags, "keep-last": toggle("Keep the last of each set instead", "l") },
  examples: [["One row for each key", "[[k v]; [a 1] [a 2]] | uniq-by k", "[[k v]; [a 1]]"]],
  run({ columns, flags }, input, call) {
    if (columns.length === 0) throw missingParameter("columns");
    const readers = columns.map((name, i) => {
      const span = call.spanOf("columns", i);
      if (typeof name !== "string") throw cantConvert(name, "string", span);
      return cellReader(CellPath.from(name, span));
    });
    const keyOf = (row: Value) => readers.map((read) => read(row));
    return distinct(input, readers.length === 1 ? readers[0]! : keyOf, flags);
  },
});

function distinct(
  input: PipelineData,
  keyOf: (item: Value) => Value,
  flags: FlagValues<typeof uniqFlags> & { readonly "keep-last"?: boolean },
): List {
  const { "ignore-case": ignoresCase, "keep-last": keepsLast } = flags;
  const items = itemsOf(input);
  const keys = new ValueSet();
  const kept: Value[] = [];
  const counts: number[] = [];
  items.forEach((item) => {
    const index = keys.add(ignoresCase ? caseless(keyOf(item)) : keyOf(item));
    if (index === kept.length) counts.push(0);
    if (counts[index]!++ === 0 || keepsLast) kept[index] = item;
  });
  const columns = Columns.of(["value", "count"]);
  const rows = flags.count ? kept.map((item, i) => new Rec(columns, [item, counts[i]!])) : kept;
  const chosen = rows.filter((_, i) => counts[i] === 1 ? !flags.repeated : !flags.unique);
  return withMetadata(chosen, items.metadata);
}

function caseless(value: Value): Value {
  if (isList(value)) return value.map(caseless);
  return value instanceof Rec ? value.map(caseless) : foldCase(value);
}
