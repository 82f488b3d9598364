import {
  arg,
  baseOf,
  type CellPath,
  collect,
  command,
  fieldName,
  followPath,
  isList,
  isSequence,
  itemsOf,
  type List,
  metadataOf,
  missingMember,
  type PathMember,
  perColumns,
  Rec,
  type ShellError,
  shellError,
  typeName,
  updateCell,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { perCallSite } from "../shared/plans.ts";
import { checked, rearranging } from "../shared/tables.ts";
import { type PathArguments, pathFlags, rowNumber, rowsAndColumns } from "./path_flags.ts";

export const reject = command({
  name: "reject",
  description: "Remove the given columns, rows or cells.",
  searchTerms: ["drop", "delete", "omit"],
  io: "record -> record, table -> table, list<any> -> list<any>",
  rest: { rest: arg("cell-path", "The columns, row numbers or cells to remove") },
  flags: pathFlags,
  examples: [
    ["A column", "[[pet legs]; [hen 2]] | reject legs", "[[pet]; [hen]]"],
    ["A nested field", "{db: {user: me, key: x}} | reject db.key", "{db: {user: me}}"],
    ["Rows by number", "[ant bee cat] | reject 0 2", "[bee]"],
  ],
  run(args, input, call) {
    const { rows, remove } = rejection(args, call);
    if (isSequence(input) && rows.length === 0) return itemsOf(input).map(remove);
    const value = baseOf(collect(input));
    const kept = rows.length === 0 ? value : withoutRows(value, rows);
    return withMetadata(remove(kept), metadataOf(input));
  },
});

const rejection = perCallSite((args: PathArguments) => {
  const { rows, columns } = rowsAndColumns(args);
  return { rows, remove: removingAll(withoutRepeats(columns)) };
});

function withoutRepeats(paths: readonly CellPath[]): readonly CellPath[] {
  return paths.length < 2 ? paths : [...new Map(paths.map((path) => [`${path}`, path])).values()];
}

/** Plain columns go from a row all at once; anything else, and any error, takes a path at a time. */
function removingAll(paths: readonly CellPath[]): (value: Value) => Value {
  let removals: ((value: Value) => Value)[] | undefined;
  const inTurn = (value: Value) => {
    for (const removal of removals ??= paths.map(removing)) value = removal(value);
    return value;
  };
  const members = paths.map(({ members }) => members.length === 1 ? members[0] : undefined);
  const unwanted = new Set(members.map((member) => member?.key));
  const isPlain = perColumns((columns) =>
    members.every((member) =>
      member !== undefined && !member.insensitive &&
      (member.optional || columns.indexOf(member.key as string) >= 0)
    )
  );
  const atOnce = rearranging(({ names }) => names.filter((name) => !unwanted.has(name)));
  return (value) => value instanceof Rec && isPlain(value.columns) ? atOnce(value) : inTurn(value);
}

function withoutRows(list: Value, paths: readonly CellPath[]): List {
  const numbers = new Set(paths.map(rowNumber));
  if (!isList(list)) throw notAList(list, paths[0]!.members[0]!);
  for (const { members } of paths) followPath(list, members);
  return list.filter((_, i) => !numbers.has(i));
}

function notAList(value: Value, { span }: PathMember): ShellError {
  return shellError("not_a_list", "Not a list value", {
    label: `${typeName(value)} has no rows`,
    span,
  });
}

/** Makes copies without the cell at the path. */
export function removing({ members }: CellPath): (value: Value) => Value {
  const member = members.at(-1);
  if (member === undefined) return () => null;
  const { key } = member;
  const dropColumn = rearranging(({ names }) => names.filter((name) => name !== key));
  const remove = (holder: Value): Value => {
    const value = baseOf(checked(holder));
    if (typeof key === "number") {
      if (!isList(value)) throw notAList(value, member);
      if (key < value.length) return value.toSpliced(key, 1);
    } else if (isList(value)) {
      return value.map(remove);
    } else if (value instanceof Rec) {
      if (value.has(key)) return dropColumn(value);
      const name = fieldName(value, member);
      if (value.has(name)) return value.without(name);
    }
    if (member.optional && (value instanceof Rec || isList(value))) return value;
    throw missingMember(value, member);
  };
  const parents = members.slice(0, -1);
  return parents.length === 0 ? remove : (value) => updateCell(value, parents, remove);
}
