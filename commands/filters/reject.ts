import {
  arg,
  baseOf,
  type CellPath,
  collect,
  command,
  fieldName,
  isList,
  isSequence,
  itemsOf,
  metadataOf,
  missingMember,
  Rec,
  unfollowable,
  updateCell,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { checked, rearranging } from "../shared/tables.ts";
import { loosen, pathFlags, startsAtRow } from "./path_flags.ts";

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
  run({ rest, flags }, input) {
    const paths = [...new Map(loosen(rest, flags).map((path) => [`${path}`, path])).values()];
    // Later rows go first, so that each number still means the row that it did.
    const rows = paths.filter(startsAtRow)
      .sort((a, b) => Number(b.members[0]!.key) - Number(a.members[0]!.key));
    const removals = [...rows, ...paths.filter((path) => !startsAtRow(path))].map(removing);
    const remove = (value: Value) => {
      for (const removal of removals) value = removal(value);
      return value;
    };
    const namesRows = paths.some(({ members }) => members.some((m) => typeof m.key === "number"));
    if (isSequence(input) && !namesRows) return itemsOf(input).map(remove);
    return withMetadata(remove(collect(input)), metadataOf(input));
  },
});

/** Makes copies without the cell at the path. */
export function removing({ members }: CellPath): (value: Value) => Value {
  const member = members.at(-1);
  if (member === undefined) return () => null;
  const { key } = member;
  const dropColumn = rearranging(({ names }) => names.filter((name) => name !== key));
  const remove = (holder: Value): Value => {
    const value = baseOf(checked(holder));
    if (typeof key === "number") {
      if (!isList(value)) throw unfollowable(value, member);
      if (key < value.length) return value.toSpliced(key, 1);
    } else if (isList(value)) {
      return value.map(remove);
    } else if (value instanceof Rec) {
      if (value.has(key)) return dropColumn(value);
      const name = fieldName(value, member);
      if (value.has(name)) return value.without(name);
    }
    if (member.optional) return value;
    throw missingMember(value, member);
  };
  const parents = members.slice(0, -1);
  return parents.length === 0 ? remove : (value) => updateCell(value, parents, remove);
}
