import {
  arg,
  command,
  isList,
  itemsOf,
  type List,
  perColumns,
  Rec,
  shellError,
  toggle,
  type Value,
} from "../../protocol/mod.ts";
import { checked, distinctColumns } from "../shared/tables.ts";
import { derived } from "./streams.ts";

export const flatten = command({
  name: "flatten",
  description: "Lift nested lists and records up by one level.",
  searchTerms: ["unnest", "explode"],
  io: "list<any> -> list<any>, record -> table",
  rest: { rest: arg("string", "Flatten only these columns") },
  flags: { all: toggle("Also lift the columns of a nested table", "a") },
  examples: [
    ["Nested lists", "[[1 2] [3 [4]]] | flatten", "[1, 2, 3, [4]]"],
    ["A row for each tag", "{id: 7, tag: [a b]} | flatten", "[[id tag]; [7 a] [7 b]]"],
    ["A record's fields become columns", "{at: {x: 1, y: 2}} | flatten", "[[x y]; [1 2]]"],
  ],
  run({ rest, flags }, input) {
    const items = itemsOf(input);
    let pending: List = [];
    let next = 0;
    return derived(items, () => {
      while (next >= pending.length) {
        const item = items.pull();
        if (item === undefined) return undefined;
        if (item instanceof Rec) pending = flattenRow(item, rest, flags.all);
        else if (isList(item)) pending = item;
        else return checked(item);
        next = 0;
      }
      return pending[next++];
    });
  },
});

/** Records are lifted into the row, and the first list makes a row for each of its items. */
function flattenRow(row: Rec, chosen: readonly string[], liftsTables: boolean): List {
  if (!row.values.some((cell) => cell instanceof Rec || isList(cell))) return [row];
  const fields = new Map<string, Value>();
  let spread: { name: string; items: List; place: number } | undefined;
  for (const [place, [name, cell]] of row.entries().entries()) {
    const isChosen = chosen.length === 0 || chosen.includes(name);
    if (isChosen && cell instanceof Rec) {
      for (const [key, value] of cell.entries()) {
        const isTaken = fields.has(key) || (key !== name && row.has(key));
        fields.set(isTaken ? `${name}_${key}` : key, value);
      }
    } else if (isChosen && isList(cell) && spread === undefined) {
      spread = { name, items: cell, place };
    } else if (isChosen && isList(cell)) {
      throw shellError("unsupported_input", "Unsupported input", {
        label: `can only flatten one inner list at a time: '${spread!.name}' or '${name}'`,
        help: "Name the column to flatten.",
      });
    } else fields.set(name, cell);
  }
  if (spread === undefined) return [Rec.from(fields)];
  const { name, items, place } = spread;
  const [names, cells] = [[...fields.keys()], [...fields.values()]];
  if (liftsTables && items.every((item) => item instanceof Rec)) {
    const plan = perColumns((inner) => {
      const lifted = inner.names.map((key) => fields.has(key) ? `${name}_${key}` : key);
      return distinctColumns(names.slice(0, place).concat(lifted, names.slice(place)));
    });
    const [before, after] = [cells.slice(0, place), cells.slice(place)];
    return items.map((item) => new Rec(plan(item.columns), before.concat(item.values, after)));
  }
  const columns = distinctColumns(names.toSpliced(place, 0, name));
  return items.map((item) => new Rec(columns, cells.toSpliced(place, 0, item)));
}
