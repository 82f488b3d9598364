/** `update`, `insert` and `upsert`, which differ in whether the cell must, or must not, exist. */
import {
  arg,
  type Call,
  type CellPath,
  Closure,
  collect,
  command,
  CustomValue,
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
  shellError,
  unfollowable,
  unsupportedInput,
  updateCell,
  upsertCell,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { checked } from "../shared/tables.ts";
import { derived } from "./counts.ts";

/** Gives a cell's new value from the row it is in, and its old value if it has one. */
type Filler = (row: Value, old: Value | undefined) => Value;

interface Editor {
  /** A copy of the row, with the cell at the path changed. */
  edit(row: Value, path: readonly PathMember[], fill: Filler): Value;
  /** Whether a closure's input is the row, as there is no old cell to give it. */
  readonly adds?: boolean;
}

const updating: Editor = {
  edit: (row, path, fill) => updateCell(row, path, (old) => fill(row, old)),
};

const upserting: Editor = {
  edit: (row, path, fill) => upsertCell(row, path, (old) => fill(row, old)),
};

const inserting: Editor = {
  adds: true,
  edit(row, path, fill) {
    const { key, span } = path.at(-1)!;
    if (typeof key === "number") {
      return upsertCell(row, path.slice(0, -1), (list = []) => {
        if (!isList(list)) throw unfollowable(list, path.at(-1)!);
        const filled = upsertCell(list, path.slice(-1), (old) => fill(row, old)) as List;
        return list.toSpliced(key, 0, filled[key]!);
      });
    }
    return upsertCell(row, path, (old) => {
      if (old === undefined) return fill(row, old);
      throw shellError("column_already_exists", "Column already exists", {
        label: `there is already a column '${key}'`,
        span,
        help: "`update` and `upsert` replace a value.",
      });
    });
  },
};

function fillerOf(replacement: Value, { adds }: Editor, call: Call): Filler {
  if (!(replacement instanceof Closure)) return () => replacement;
  const runner = call.closure(replacement);
  return adds ? (row) => runner.on(row) : (row, old) => collect(runner.run(old ?? null, row));
}

function run(editor: Editor, path: CellPath, replacement: Value, input: PipelineData, call: Call) {
  const { members } = path;
  const fill = fillerOf(replacement, editor, call);
  const key = members[0]?.key;
  if (key === undefined) {
    const whole = collect(input);
    return fill(whole, whole);
  }
  const data = input instanceof CustomValue ? input.toBase() : input;
  if (typeof key === "number" && isSequence(data)) return editRow(editor, members, fill, data);
  if (isSequence(data)) return itemsOf(data).map(rowEditor(editor, members, fill));
  const value = checked(collect(data));
  if (!(value instanceof Rec)) throw unsupportedInput(value, "a record, table or list");
  return withMetadata(editor.edit(value, members, fill), metadataOf(input));
}

/** A path that is one plain column, as most are, is looked up once for all rows of a shape. */
function rowEditor(editor: Editor, path: readonly PathMember[], fill: Filler) {
  const general = (row: Value) => editor.edit(row, path, fill);
  if (path.length > 1 || path[0]!.insensitive) return general;
  const name = path[0]!.key as string;
  const position = perColumns((columns) => columns.indexOf(name));
  return (row: Value): Value => {
    if (!(row instanceof Rec)) return general(row);
    const { columns, values } = row;
    const index = position(columns);
    if (editor === (index < 0 ? updating : inserting)) return general(row);
    const cells: Value[] = new Array(values.length + (index < 0 ? 1 : 0));
    for (let i = 0; i < values.length; i++) cells[i] = values[i]!;
    if (index < 0) cells[values.length] = fill(row, undefined);
    else cells[index] = fill(row, values[index]);
    return new Rec(index < 0 ? columns.extend(name) : columns, cells);
  };
}

/** The path starts at a row number. A stream is read only as far as that row. */
function editRow(
  editor: Editor,
  path: readonly PathMember[],
  fill: Filler,
  input: List | Range | ListStream,
): PipelineData {
  const index = path[0]!.key as number;
  const edit = (rows: List) => {
    const fillRow: Filler = (_, old) => fill((editor.adds ? rows[index] : old) ?? null, old);
    return editor.edit(rows, path, fillRow) as List;
  };
  if (isList(input)) return withMetadata(edit(input), metadataOf(input));
  const items = itemsOf(input);
  let edited: ListStream | undefined;
  return derived(items, () => {
    if (edited === undefined) {
      const rows: Value[] = [];
      for (let item; rows.length <= index && (item = items.pull()) !== undefined;) rows.push(item);
      edited = itemsOf(edit(rows));
    }
    const item = edited.pull();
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
  io: `${io}, any -> any`,
  required: replacing,
  examples: [
    ["A field", "{pet: hen, legs: 4} | update legs 2", "{pet: hen, legs: 2}"],
    ["From the old value", "[[n]; [1] [2]] | update n { $in * 10 }", "[[n]; [10] [20]]"],
  ],
  run: (args, input, call) => run(updating, args.field, args["replacement value"], input, call),
});

export const upsert = command({
  name: "upsert",
  description: "Set a column, row or cell, whether or not it exists.",
  searchTerms: ["set", "add"],
  io,
  required: replacing,
  examples: [["Fill in or replace", "[{n: 1} {}] | upsert n 0", "[[n]; [0] [0]]"]],
  run: (args, input, call) => run(upserting, args.field, args["replacement value"], input, call),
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
  run: (args, input, call) => run(inserting, args.field, args["new value"], input, call),
});
