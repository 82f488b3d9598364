import {
  arg,
  Columns,
  command,
  isList,
  itemsOf,
  type List,
  perColumns,
  Rec,
  type ShellError,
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
    const chosen = new Set(rest);
    let layout: Layout | undefined;
    let pending: List = [];
    let next = 0;
    return derived(items, () => {
      while (next >= pending.length) {
        const item = items.pull();
        if (item === undefined) return undefined;
        if (item instanceof Rec) {
          if (!layout?.fits(item)) layout = new Layout(item, chosen);
          pending = layout.flatten(item, flags.all);
        } else if (isList(item)) pending = item;
        else return checked(item);
        next = 0;
      }
      return pending[next++];
    });
  },
});

type Nesting = Columns | "list" | "none";

function nestingOf(cell: Value): Nesting {
  return cell instanceof Rec ? cell.columns : isList(cell) ? "list" : "none";
}

/** How rows of one shape flatten: records are lifted, and a list makes a row for each item. */
class Layout {
  readonly #source: Columns;
  readonly #nestings: readonly Nesting[];
  readonly #isChosen: readonly boolean[];
  /** The position of the list, or -1. */
  readonly #spread: number = -1;
  readonly #columns: Columns;
  readonly #withTable: (inner: Columns) => Columns;

  constructor(row: Rec, chosen: ReadonlySet<string>) {
    this.#source = row.columns;
    this.#nestings = row.values.map(nestingOf);
    this.#isChosen = row.keys.map((name) => chosen.size === 0 || chosen.has(name));
    const taken = new Set<string>();
    for (const [i, name] of row.keys.entries()) {
      const nesting = this.#isChosen[i] ? this.#nestings[i]! : "none";
      if (nesting === "none") taken.add(name);
      else if (nesting !== "list") {
        const isFree = (key: string) => !taken.has(key) && (key === name || !row.has(key));
        for (const key of nesting.names) taken.add(liftedName(name, key, isFree));
      } else if (this.#spread < 0) this.#spread = i;
      else throw twoLists(row.keys[this.#spread]!, name);
    }
    const names = [...taken];
    const place = this.#spread;
    const listName = row.keys[place];
    this.#columns = Columns.of(
      listName === undefined ? names : names.toSpliced(place, 0, listName),
    );
    this.#withTable = perColumns((inner) => {
      const lifted = inner.names.map((key) => liftedName(listName!, key, (k) => !taken.has(k)));
      return distinctColumns(names.slice(0, place).concat(lifted, names.slice(place)));
    });
  }

  fits({ columns, values }: Rec): boolean {
    if (columns !== this.#source) return false;
    for (let i = 0; i < values.length; i++) {
      if (this.#isChosen[i] && nestingOf(values[i]!) !== this.#nestings[i]) return false;
    }
    return true;
  }

  flatten({ values }: Rec, liftsTables: boolean): List {
    const place = this.#spread;
    const cells: Value[] = [];
    for (let i = 0; i < values.length; i++) {
      const cell = values[i]!;
      if (this.#isChosen[i] && cell instanceof Rec) cell.values.forEach((v) => cells.push(v));
      else if (i !== place) cells.push(cell);
    }
    if (place < 0) return [new Rec(this.#columns, cells)];
    const items = values[place] as List;
    if (!liftsTables || !items.every((item) => item instanceof Rec)) {
      return items.map((item) => new Rec(this.#columns, cells.toSpliced(place, 0, item)));
    }
    const [before, after] = [cells.slice(0, place), cells.slice(place)];
    return items.map((row) =>
      new Rec(this.#withTable(row.columns), before.concat(row.values, after))
    );
  }
}

/** A lifted field whose name is in use gains its parent's name in front. */
function liftedName(parent: string, key: string, isFree: (name: string) => boolean): string {
  while (!isFree(key)) key = `${parent}_${key}`;
  return key;
}

function twoLists(first: string, second: string): ShellError {
  return shellError("unsupported_input", "Unsupported input", {
    label: `can only flatten one inner list at a time, but found '${first}' and '${second}'`,
    help: "Name the column to flatten.",
  });
}
