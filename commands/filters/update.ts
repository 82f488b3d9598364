/** `update`, `insert` and `upsert`, which differ in whether the cell must, or must not, exist. */
import {
  arg,
  baseOf,
  type Call,
  type CellPath,
  Closure,
  collect,
  command,
  CustomValue,
  fieldName,
  followMember,
  isList,
  isSequence,
  itemsOf,
  type List,
  type ListStream,
  metadataOf,
  type PathMember,
  perColumns,
  type PipelineData,
  type Range,
  Rec,
  rowFirst,
  shellError,
  updateCell,
  upsertCell,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { checked } from "../shared/tables.ts";
import { derived, pulled } from "./streams.ts";

type Mode = "update" | "upsert" | "insert";
type Path = readonly PathMember[];
/** Gives a cell's new value from the row that it is in, and its old value (null if it has none). */
type Filler = (row: Value, old: Value) => Value;

function edit(mode: Mode, field: CellPath, given: Value, input: PipelineData, call: Call) {
  const runner = given instanceof Closure ? call.closure(given) : undefined;
  const fill: Filler = runner === undefined
    ? () => given
    : mode === "insert"
    ? (row) => runner.on(row)
    : (row, old) => collect(runner.run(old, row));
  const data = input instanceof CustomValue ? input.toBase() : input;
  const change = rowChanger(mode, fill, runner !== undefined);
  if (!isSequence(data) || field.members.length === 0) {
    return withMetadata(change(checked(collect(data)), field.members), metadataOf(input));
  }
  const path = rowFirst(field.members, 0);
  if (typeof path[0]!.key === "number") return editAtRow(mode, path, fill, data);
  const general = (row: Value) => change(row, path);
  const isPlainColumn = path.length === 1 && !path[0]!.insensitive;
  return itemsOf(data).map(
    isPlainColumn ? columnChanger(mode, path[0]!.key, fill, general) : general,
  );
}

/** Changes a record, or one row of a table. Only `update` runs a closure for each nested row. */
function rowChanger(mode: Mode, fill: Filler, isClosure: boolean) {
  return (row: Value, path: Path): Value => {
    if (mode === "update" && isClosure) return updateEach(row, row, path, fill);
    const old = mode === "upsert" && isClosure ? cellOrNull(row, path) : null;
    const value = fill(row, old);
    return store(mode, row, path, () => value);
  };
}

/** Null unless the whole path leads somewhere, in every row that it passes through. */
function cellOrNull(value: Value, path: Path): Value {
  const step = (from: Value | undefined, member: PathMember): Value | undefined => {
    if (from instanceof Rec) return from.get(fieldName(from, member));
    if (!isList(from)) return undefined;
    if (typeof member.key === "number") return from[member.key];
    const cells = from.map((row) => step(row, member));
    return cells.includes(undefined) ? undefined : cells as List;
  };
  return path.reduce(step, value) ?? null;
}

/** Each cell's closure is given the row of the innermost table on the way to it. */
function updateEach(row: Value, value: Value, path: Path, fill: Filler): Value {
  const [member, ...rest] = path;
  if (member === undefined) return fill(row, value);
  if (typeof member.key === "number" || !isList(value)) {
    return updateCell(value, [member], (cell) => updateEach(row, cell, rest, fill));
  }
  return value.map((inner) => updateEach(inner, inner, path, fill));
}

/** The members in the order in which `rowFirst` has them followed through this value. */
function asFollowed(value: Value | undefined, path: Path): Path {
  for (let depth = 0; depth < path.length - 1 && value !== undefined; depth++) {
    if (isList(value)) {
      path = rowFirst(path, depth);
      const { key } = path[depth]!;
      value = typeof key === "number" ? value[key] : undefined;
    } else value = value instanceof Rec ? value.get(fieldName(value, path[depth]!)) : undefined;
  }
  return path;
}

function store(mode: Mode, holder: Value, path: Path, make: (old: Value) => Value): Value {
  if (mode === "update") return updateCell(holder, path, make);
  const set = (old: Value | undefined) => make(old ?? null);
  if (mode === "upsert" || path.length === 0) return upsertCell(holder, path, set);
  // Whether an item or a column is inserted depends on which member is followed last.
  path = asFollowed(holder, path);
  const last = path.at(-1)!;
  const { key, span } = last;
  if (typeof key === "number") {
    return upsertCell(holder, path.slice(0, -1), (list = []) => {
      const overwritten = upsertCell(list, [last], set) as List;
      return (baseOf(list) as List).toSpliced(key, 0, overwritten[key]!);
    });
  }
  return upsertCell(holder, path, (old) => {
    if (old === undefined) return make(null);
    throw shellError("column_already_exists", "Column already exists", {
      label: `there is already a column '${key}'`,
      span,
      help: "`update` and `upsert` replace a value.",
    });
  });
}

/** A path that is one plain column, as most are, is looked up once for all rows of a shape. */
function columnChanger(mode: Mode, name: string, fill: Filler, general: (row: Value) => Value) {
  const position = perColumns((columns) => columns.indexOf(name));
  return (row: Value): Value => {
    if (!(row instanceof Rec)) return general(row);
    const { columns, values } = row;
    const index = position(columns);
    if (mode === (index < 0 ? "update" : "insert")) return general(row);
    const cells: Value[] = new Array(values.length + (index < 0 ? 1 : 0));
    for (let i = 0; i < values.length; i++) cells[i] = values[i]!;
    if (index < 0) cells[values.length] = fill(row, null);
    else cells[index] = fill(row, values[index]!);
    return new Rec(index < 0 ? columns.extend(name) : columns, cells);
  };
}

/** The path starts at a row number, so a closure gets just the cell. A stream stays one. */
function editAtRow(mode: Mode, path: Path, fill: Filler, input: List | Range | ListStream) {
  const index = path[0]!.key as number;
  const changed = (rows: List) => {
    if (path.length > 1) followMember(rows, path[0]!);
    return store(mode, rows, path, (old) => fill(old, old)) as List;
  };
  if (isList(input)) return withMetadata(changed(input), metadataOf(input));
  const items = itemsOf(input);
  let start: ListStream | undefined;
  return derived(items, () => {
    start ??= itemsOf(changed(pulled(items, index + 1)));
    const item = start.pull();
    return item === undefined ? items.pull() : item;
  });
}

const io = "record -> record, table -> table, list<any> -> list<any>";
const field = arg("cell-path", "The column, row or cell");
const replacing = {
  field,
  "replacement value": arg("any", "The new value, or a closure given the row, and the cell as $in"),
};

export const update = command({
  name: "update",
  description: "Replace the values in an existing column, row or cell.",
  searchTerms: ["set", "change"],
  io: `${io}, custom<matrix> -> custom<matrix>`,
  required: replacing,
  examples: [
    ["A field", "{pet: hen, legs: 4} | update legs 2", "{pet: hen, legs: 2}"],
    ["From the old value", "[[n]; [1] [2]] | update n { $in * 10 }", "[[n]; [10] [20]]"],
  ],
  run: (args, input, call) => edit("update", args.field, args["replacement value"], input, call),
});

export const upsert = command({
  name: "upsert",
  description: "Set a column, row or cell, whether or not it exists.",
  searchTerms: ["set", "add"],
  io,
  required: replacing,
  examples: [["Fill in or replace", "[{n: 1} {}] | upsert n 0", "[[n]; [0] [0]]"]],
  run: (args, input, call) => edit("upsert", args.field, args["replacement value"], input, call),
});

export const insert = command({
  name: "insert",
  description: "Add a new column, or put a new item into a list.",
  searchTerms: ["add"],
  io,
  required: { field, "new value": arg("any", "The value, or a closure given the row") },
  examples: [
    [
      "A computed column",
      "[[w h]; [2 3]] | insert area { $in.w * $in.h }",
      "[[w h area]; [2 3 6]]",
    ],
    ["Between two items", "[ant cat] | insert 1 bee", "[ant, bee, cat]"],
  ],
  run: (args, input, call) => edit("insert", args.field, args["new value"], input, call),
});
