import {
  arg,
  baseOf,
  collect,
  Columns,
  command,
  flag,
  incorrectValue,
  isList,
  isSequence,
  itemsOf,
  metadataOf,
  perColumns,
  Rec,
  type ShellError,
  unsupportedInput,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { asRow } from "../shared/tables.ts";

const STRATEGIES = ["table", "overwrite", "append", "prepend"];

export const merge = command({
  name: "merge",
  description: "Lay a record's fields over the input, or a table's rows over the input's rows.",
  searchTerms: ["combine", "assign"],
  io: "record -> record, table -> table",
  required: { value: arg("oneof<record, table>", "What to add; its values win") },
  examples: [
    ["Override a default", "{host: a, port: 80} | merge {port: 22}", "{host: a, port: 22}"],
    ["Row by row", "[[x]; [1] [2]] | merge [[y]; [3] [4]]", "[[x y]; [1 3] [2 4]]"],
  ],
  run({ value }, input) {
    const mergeRow = shallowMerger();
    if (input instanceof Rec && value instanceof Rec) return mergeRow(input, value);
    if (!isSequence(input) || value instanceof Rec) throw unlikeKinds(collect(input));
    let index = 0;
    return itemsOf(input).map((row) =>
      index < value.length ? mergeRow(asRow(row), value[index++]!) : asRow(row)
    );
  },
});

export const mergeDeep = command({
  name: "merge deep",
  description: "Merge records and tables, and the ones nested in them.",
  io: "record -> record, table -> table",
  required: { value: arg("oneof<record, table, list<any>>", "What to add; its values win") },
  flags: {
    strategy: flag(
      "string",
      "How two lists merge: table (row by row, the default), overwrite, append or prepend",
      "s",
      { choices: STRATEGIES },
    ),
  },
  examples: [
    ["Keep nested fields", "{db: {a: 1}} | merge deep {db: {b: 2}}", "{db: {a: 1, b: 2}}"],
    ["Join lists", "{tags: [a]} | merge deep -s append {tags: [b]}", "{tags: [a, b]}"],
  ],
  run({ value, flags: { strategy = "table" } }, input, call) {
    if (!STRATEGIES.includes(strategy)) {
      throw incorrectValue(`must be one of ${STRATEGIES.join(", ")}`, call.spanOf("strategy"));
    }
    const base = baseOf(collect(input));
    const areAlike = base instanceof Rec ? value instanceof Rec : isTable(base) && isTable(value);
    if (!areAlike) throw unlikeKinds(base);
    return withMetadata(deeplyMerged(base, value, strategy), metadataOf(input));
  },
});

function unlikeKinds(input: Value): ShellError {
  return unsupportedInput(input, "a record with a record argument, or a table with a table");
}

function isTable(value: Value): value is readonly Rec[] {
  return isList(value) && value.every((row) => row instanceof Rec);
}

function shallowMerger(): (base: Rec, top: Rec) => Rec {
  const plan = perColumns((base) =>
    perColumns((top) => {
      const columns = Columns.of(base.names.concat(top.names.filter((n) => base.indexOf(n) < 0)));
      return { columns, positions: top.names.map((name) => columns.indexOf(name)) };
    })
  );
  return (base, top) => {
    // `with` takes constant time on a wide record, so a loop that merges in a field stays linear.
    if (top.size * 16 < base.size) return top.entries().reduce((r, [k, v]) => r.with(k, v), base);
    const { columns, positions } = plan(base.columns)(top.columns);
    const cells: Value[] = new Array(columns.names.length);
    for (let i = 0; i < base.size; i++) cells[i] = base.values[i]!;
    for (let i = 0; i < positions.length; i++) cells[positions[i]!] = top.values[i]!;
    return new Rec(columns, cells);
  };
}

function deeplyMerged(base: Value | undefined, top: Value, strategy: string): Value {
  if (base instanceof Rec && top instanceof Rec) {
    return top.entries().reduce(
      (merged, [key, value]) => merged.with(key, deeplyMerged(merged.get(key), value, strategy)),
      base,
    );
  }
  if (!isList(base) || !isList(top)) return top;
  if (strategy === "append") return base.concat(top);
  if (strategy === "prepend") return top.concat(base);
  if (strategy === "overwrite" || !isTable(base) || !isTable(top)) return top;
  return base.map((row, i) => i < top.length ? deeplyMerged(row, top[i]!, strategy) : row);
}
