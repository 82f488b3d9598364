/** Renaming, moving and dropping columns. */
import {
  arg,
  type Call,
  Columns,
  command,
  flag,
  type FlagValues,
  Float,
  incompatibleParameters,
  isList,
  perColumns,
  Rec,
  type ShellError,
  shellError,
  type Span,
  toggle,
  toText,
  typeMismatch,
  type Value,
} from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";
import { perCallSite } from "../shared/plans.ts";
import { distinctColumns, mapRows, rearranging, rowsOf } from "../shared/tables.ts";

const io = "record -> record, table -> table";

const renameFlags = {
  column: flag("record", "Old names, each with its new name", "c"),
  block: flag("closure(any)", "Gives each column's new name from its old one", "b"),
};

export const rename = command({
  name: "rename",
  description: "Give columns new names.",
  io,
  rest: { rest: arg("string", "New names for the first columns, in order") },
  flags: renameFlags,
  examples: [
    ["By position", "{a: 1, b: 2} | rename x", "{x: 1, b: 2}"],
    ["By name", "{a: 1, b: 2} | rename -c {b: y}", "{a: 1, y: 2}"],
    ["By rule", "{a: 1, b: 2} | rename -b { 'old_' + $in }", "{old_a: 1, old_b: 2}"],
  ],
  // A closure may give other names the next time.
  run: (args, input, call) =>
    mapRows(input, (args.flags.block ? renaming : repeatedRenaming)(args, call)),
});

function renaming(
  { rest, flags }: { rest: readonly string[]; flags: FlagValues<typeof renameFlags> },
  call: Call,
) {
  const runner = flags.block && call.closure(flags.block);
  const nameFrom = (value: Value, source: string) => {
    if (typeof value === "string") return value;
    throw typeMismatch("string", value, call.spanOf(source));
  };
  if (flags.column?.size === 0) {
    throw typeMismatch("at least one column", flags.column, call.spanOf("column"));
  }
  flags.column?.values.forEach((name) => nameFrom(name, "column"));
  const newName = (name: string, i: number) => {
    if (runner !== undefined) return nameFrom(runner.on(name), "block");
    return (flags.column === undefined ? rest[i] : flags.column.get(name) as string) ?? name;
  };
  const plan = perColumns((columns) => {
    if (runner === undefined && flags.column) checkRenamed(flags.column, columns, call);
    return distinctColumns(columns.names.map(newName));
  });
  return (row: Rec) => new Rec(plan(row.columns), row.values);
}

const repeatedRenaming = perCallSite(renaming);

/** Each column must be there, under its old name or already under its new one. */
function checkRenamed(renames: Rec, columns: Columns, call: Call): void {
  for (const [from, to] of renames.entries()) {
    if (columns.indexOf(from) >= 0 || columns.indexOf(to as string) >= 0) continue;
    throw shellError("unsupported_input", "Unsupported input", {
      label: `the column '${from}' does not exist in the input`,
      span: call.spanOf("column"),
    });
  }
}

const moveFlags = {
  after: flag("string", "Put them just after this column"),
  before: flag("string", "Put them just before this column"),
  first: toggle("Put them at the start"),
  last: toggle("Put them at the end"),
};

export const move = command({
  name: "move",
  description: "Move columns to another place in a table or record.",
  searchTerms: ["reorder"],
  io,
  rest: { columns: arg("string", "The columns to move") },
  flags: moveFlags,
  examples: [
    ["To the front", "{a: 1, b: 2, c: 3} | move c --first", "{c: 3, a: 1, b: 2}"],
    ["Next to another", "{a: 1, b: 2, c: 3} | move a --after b", "{b: 2, a: 1, c: 3}"],
  ],
  run: (args, input, call) => mapRows(input, moving(args, call)),
});

type MoveArguments = { columns: readonly string[]; flags: FlagValues<typeof moveFlags> };

const moving = perCallSite(({ columns, flags }: MoveArguments, call) => {
  const places = Object.values(flags).filter((given) => given !== undefined && given !== false);
  if (places.length !== 1) throw cannotMove("give one of --after, --before, --first and --last");
  const anchor = flags.after ?? flags.before;
  const anchorSpan = call.spanOf(flags.after === undefined ? "before" : "after");
  const moved = new Set(columns);
  if (anchor !== undefined && moved.has(anchor)) {
    throw incompatibleParameters("a column can't be moved relative to itself", anchorSpan);
  }
  return rearranging((all) => {
    const missing = columns.findIndex((name) => all.indexOf(name) < 0);
    if (missing >= 0) throw cannotMove("column does not exist", call.spanOf("columns", missing));
    const others = all.names.filter((name) => !moved.has(name));
    let place = anchor !== undefined ? others.indexOf(anchor) : flags.first ? 0 : others.length;
    if (place < 0) throw cannotMove("column does not exist", anchorSpan);
    if (flags.after !== undefined) place++;
    return [...others.slice(0, place), ...moved, ...others.slice(place)];
  });
});

function cannotMove(label: string, span?: Span): ShellError {
  return shellError("error", "Cannot move columns", { label, span });
}

export const dropColumn = command({
  name: "drop column",
  description: "Remove the last columns of a table or record.",
  searchTerms: ["delete", "remove"],
  io,
  optional: { columns: arg("int", "How many to remove (1 by default)") },
  flags: { left: toggle("Remove the first ones instead", "l") },
  examples: [["The last two", "{a: 1, b: 2, c: 3} | drop column 2", "{a: 1}"]],
  run({ columns, flags }, input, call) {
    const count = countOf(columns ?? 1, call.spanOf("columns"));
    if (isList(input) && input.length === 0) return null;
    // The first row settles which names go, so that all rows lose the same ones.
    let dropped: Set<string> | undefined;
    const shorten = rearranging(({ names }) => {
      dropped ??= new Set((flags.left ? names : names.toReversed()).slice(0, count));
      return names.filter((name) => !dropped!.has(name));
    });
    return mapRows(input, shorten);
  },
});

export const headers = command({
  name: "headers",
  description: "Use the first row of a table as its column names.",
  io: "table -> table",
  examples: [["Promote a row", "[[c0 c1]; [pet legs] [hen 2]] | headers", "[[pet legs]; [hen 2]]"]],
  run(_, input) {
    const rows = rowsOf(input);
    const top = rows.shift();
    if (top === undefined) {
      throw shellError("error", "Found empty list", {
        label: "there is no row to take names from",
      });
    }
    const names = top.values.map((cell, i) => {
      if (cell === null || cell === "") return `column${i}`;
      if (typeof cell !== "object" || cell instanceof Float) return toText(cell);
      throw typeMismatch("a string, number or bool as a header", cell);
    });
    distinctColumns(names);
    const keep = rearranging((columns) => columns.names.filter((name) => top.has(name)));
    const plan = perColumns((kept) =>
      Columns.of(kept.names.map((name) => names[top.columns.indexOf(name)]!))
    );
    return rows.map((row) => {
      const { columns, values } = row.columns === top.columns ? row : keep(row);
      return new Rec(plan(columns), values);
    });
  },
});
