import {
  arg,
  CellPath,
  collect,
  command,
  type List,
  listFrom,
  metadataOf,
  missingParameter,
  perColumns,
  Rec,
  toggle,
  unsupportedInput,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { type Criterion, sortValues } from "../shared/sorting.ts";
import { cellReader } from "../shared/tables.ts";

const orderFlags = {
  reverse: toggle("Largest first", "r"),
  "ignore-case": toggle("Compare strings without regard to case", "i"),
  natural: toggle("Compare digits in strings as numbers, so that 9 precedes 10", "n"),
};

export const sort = command({
  name: "sort",
  description: "Sort the items of a list, or the fields of a record.",
  searchTerms: ["order"],
  io: "list<any> -> list<any>, record -> record",
  flags: { ...orderFlags, values: toggle("Sort a record by its values, not its names", "v") },
  examples: [
    ["Numbers", "[3 1.5 2] | sort", "[1.5, 2, 3]"],
    ["Names with numbers in them", "[v10 v9] | sort --natural", "[v9, v10]"],
    ["A record by its values", "{a: 2, b: 1} | sort --values", "{b: 1, a: 2}"],
  ],
  run({ flags }, input) {
    const metadata = metadataOf(input);
    if (!(input instanceof Rec)) {
      const items = listFrom(input);
      return withMetadata(sortValues(items, flags, byColumns(items)), metadata);
    }
    const key = (field: Value) => (field as List)[flags.values ? 1 : 0]!;
    return Rec.from(sortValues(input.entries(), flags, [{ key }]) as [string, Value][]);
  },
});

/** A table is sorted by each column that all its rows have, from the left. */
function byColumns(items: List): Criterion[] | undefined {
  if (!items.every((item) => item instanceof Rec)) return undefined;
  let names = items[0]?.keys ?? [];
  const narrow = perColumns((columns) => names = names.filter((n) => columns.indexOf(n) >= 0));
  for (const row of items) narrow(row.columns);
  return names.length === 0
    ? undefined
    : names.map((name) => ({ key: (row) => (row as Rec).get(name)! }));
}

export const sortBy = command({
  name: "sort-by",
  description: "Sort by columns, or by what closures give.",
  searchTerms: ["order"],
  io: "list<any> -> list<any>, record -> table, table -> table",
  rest: {
    comparator: arg(
      "oneof<cell-path, closure(any), closure(any, any)>",
      "What to sort by; each later one settles ties",
    ),
  },
  flags: {
    ...orderFlags,
    custom: toggle("A closure takes two items, and tells whether the first goes first", "c"),
  },
  examples: [
    ["By a column", "[[pet legs]; [cat 4] [hen 2]] | sort-by legs | get pet", "[hen, cat]"],
    ["By a computed key", "[-3 2 -1] | sort-by { $in * $in }", "[-1, 2, -3]"],
    ["By a comparison", "[1 3 2] | sort-by --custom {|a, b| $a > $b }", "[3, 2, 1]"],
  ],
  run({ comparator, flags }, input, call) {
    if (input instanceof Rec) throw unsupportedInput(input, "a list or table");
    const metadata = metadataOf(input);
    const items = listFrom(input);
    if (comparator.length === 0) throw missingParameter("comparator");
    const criteria = comparator.map((by): Criterion => {
      if (by instanceof CellPath) return { key: cellReader(by) };
      const runner = call.closure(by);
      if (!flags.custom) return { key: (item) => runner.on(item) };
      return { precedes: (a, b) => collect(runner.run([a, b], a, b)) === true };
    });
    return withMetadata(sortValues(items, flags, criteria), metadata);
  },
});
