import {
  arg,
  CellPath,
  Columns,
  command,
  followPath,
  itemsOf,
  type List,
  type PipelineData,
  Rec,
  shellError,
  type TextStyle,
  textStyleOf,
  toggle,
  toText,
  type Value,
} from "../../protocol/mod.ts";
import { cellReader, checked } from "../shared/tables.ts";
import { ValueSet } from "../shared/value_set.ts";
import { removing } from "./reject.ts";

interface Grouper {
  /** Its column in a table of groups. */
  readonly name: string;
  /** `undefined` leaves the item out of every group. */
  key(item: Value): Value | undefined;
  prune?(item: Value): Value;
}

interface Groups {
  /** The text of each group's key, or null. */
  readonly names: List;
  readonly lists: readonly List[];
}

export const groupBy = command({
  name: "group-by",
  description: "Gather items into groups that share a key.",
  details: "Keys become text. A record has no name for the null key; --to-table keeps that group.",
  searchTerms: ["partition", "bucket"],
  io: "list<any> -> any",
  rest: {
    grouper: arg(
      "oneof<cell-path, closure(), closure(any)>",
      "What gives the key (the item itself by default); each later one divides the groups further",
    ),
  },
  flags: {
    "to-table": toggle("Give a table, with a column for each key and the group as `items`"),
    prune: toggle("Remove the key's column from the grouped rows"),
  },
  examples: [
    ["By a column", "[[k v]; [a 1] [b 2] [a 3]] | group-by k | get a.v", "[1, 3]"],
    ["By a rule", "[1 2 3] | group-by { $in mod 2 }", "{'1': [1, 3], '0': [2]}"],
    ["As a table", "[a b a] | group-by --to-table", "[[group items]; [a [a a]] [b [b]]]"],
  ],
  run({ grouper, flags }, input, call) {
    let closures = 0;
    const groupers = grouper.map((by): Grouper => {
      if (by instanceof CellPath) return pathGrouper(by, flags.prune);
      const runner = call.closure(by);
      return { name: `closure_${closures++}`, key: (item) => runner.on(item) };
    });
    if (groupers.length === 0) groupers.push({ name: "group", key: checked });
    const style = textStyleOf(call.env);
    const divide = (items: PipelineData, level: number) => grouped(items, groupers[level]!, style);
    const asRecord = (items: PipelineData, level: number): Rec => {
      const { names, lists } = divide(items, level);
      const named = lists.filter((_, i) => names[i] !== null);
      const isLast = level + 1 === groupers.length;
      return new Rec(
        Columns.of(names.filter((name) => typeof name === "string")),
        isLast ? named : named.map((list) => asRecord(list, level + 1)),
      );
    };
    if (!flags["to-table"]) return asRecord(input, 0);
    const columns = tableColumns(groupers);
    const rows: Rec[] = [];
    const addRows = (items: PipelineData, keys: List) => {
      const { names, lists } = divide(items, keys.length);
      names.forEach((name, i) => {
        if (keys.length + 1 < groupers.length) addRows(lists[i]!, [...keys, name]);
        else rows.push(new Rec(columns, keys.toSpliced(keys.length, 0, name, lists[i]!)));
      });
    };
    addRows(input, []);
    return rows;
  },
});

function pathGrouper(path: CellPath, prunes: boolean): Grouper {
  const read = cellReader(path);
  const isOptional = path.members.some((member) => member.optional);
  const key = isOptional ? (item: Value) => read(item) ?? undefined : read;
  return { name: path.columnName, key, prune: prunes ? pruning(path) : undefined };
}

/** Removes the cell, and the record that held it if nothing else is left there. */
function pruning(path: CellPath): (item: Value) => Value {
  const remove = removing(path);
  if (path.members.length < 2) return remove;
  const parent = new CellPath(path.members.slice(0, -1));
  const removeParent = removing(parent);
  return (item) => {
    const pruned = remove(item);
    const holder = followPath(pruned, parent.members);
    return holder instanceof Rec && holder.size === 0 ? removeParent(pruned) : pruned;
  };
}

function grouped(items: PipelineData, { key, prune }: Grouper, style: TextStyle): Groups {
  const names = new ValueSet();
  // Any other key than a string is spelt out only when first seen. Two spelt alike share a group.
  let keys: ValueSet | undefined;
  const placeOfKey: number[] = [];
  // Items are dealt out only at the end: growing many lists at once is slow to collect garbage from.
  const kept: Value[] = [];
  const places: number[] = [];
  const sizes: number[] = [];
  itemsOf(items).forEach((item) => {
    const found = key(item);
    if (found === undefined) return;
    const place = typeof found === "string" || found === null
      ? names.add(found)
      : placeOfKey[(keys ??= new ValueSet()).add(found)] ??= names.add(toText(found, style));
    if (place === sizes.length) sizes.push(0);
    sizes[place]!++;
    places.push(place);
    kept.push(prune === undefined ? item : prune(item));
  });
  const lists = sizes.map((size): Value[] => new Array(size));
  for (let i = kept.length - 1; i >= 0; i--) lists[places[i]!]![--sizes[places[i]!]!] = kept[i]!;
  return { names: names.values, lists };
}

function tableColumns(groupers: readonly Grouper[]): Columns {
  const names = [...groupers.map(({ name }) => name), "items"];
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated === undefined) return Columns.of(names);
  throw shellError("error", "grouper arguments result in colliding column names", {
    label: `the table would have two columns named '${repeated}'`,
    help: `Use a closure for that key, as in \`{ get ${repeated} }\`.`,
  });
}
