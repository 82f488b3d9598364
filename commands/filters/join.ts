import {
  arg,
  Columns,
  command,
  DateTime,
  Filesize,
  flag,
  perColumns,
  Rec,
  shellError,
  toggle,
  toText,
  type Value,
} from "../../protocol/mod.ts";
import { rowsOf } from "../shared/tables.ts";
import { ValueSet } from "../shared/value_set.ts";

export const join = command({
  name: "join",
  description: "Pair the rows of two tables that agree in a column.",
  searchTerms: ["sql", "lookup"],
  io: "table -> table",
  required: {
    "right-table": arg("table", "The other table"),
    "left-on": arg("string", "The input's column to match"),
  },
  optional: { "right-on": arg("string", "The other table's column, if its name differs") },
  flags: {
    prefix: flag("string", "Put this before the names of the other table's columns", "p"),
    suffix: flag("string", "Put this after the names of the other table's columns", "s"),
    inner: toggle("Keep only rows that match (the default)", "i"),
    left: toggle("Also keep the input's rows that match nothing", "l"),
    right: toggle("Also keep the other table's rows that match nothing", "r"),
    outer: toggle("Keep unmatched rows from both", "o"),
  },
  examples: [
    ["Look up a price", "[[id n]; [7 2]] | join [[id at]; [7 30]] id", "[[id n at]; [7 2 30]]"],
    ["Keep the unmatched", "[[id]; [8]] | join -l [[id at]; [7 30]] id", "[[id at]; [8 null]]"],
  ],
  run({ "right-table": right, "left-on": leftOn, "right-on": rightOn = leftOn, flags }, input) {
    if ([flags.inner, flags.left, flags.right, flags.outer].filter(Boolean).length > 1) {
      throw shellError("unsupported_input", "Unsupported input", {
        label: "choose one of --inner, --left, --right and --outer",
      });
    }
    const left = rowsOf(input);
    const shared = leftOn === rightOn ? leftOn : undefined;
    const combine = combiner(shared, flags.prefix ?? "", flags.suffix ?? "");
    const [noLeft, noRight] = [blankRow(left), blankRow(right)];
    const filler = (blank: Rec, row: Rec) =>
      shared !== undefined && blank.has(shared)
        ? blank.with(shared, row.get(shared) ?? null)
        : blank;
    const rows: Rec[] = [];
    if (flags.left || flags.outer) {
      const index = new RowIndex(right, rightOn);
      for (const row of left) {
        let match = index.first(row.get(leftOn));
        if (match < 0) rows.push(combine(row, filler(noRight, row)));
        for (; match >= 0; match = index.next[match]!) rows.push(combine(row, right[match]!));
      }
    }
    // An inner join follows the order of the right table, as a right join does.
    if (!flags.left) {
      const index = new RowIndex(left, leftOn);
      const keepsUnmatched = flags.right || flags.outer;
      for (const row of right) {
        let match = index.first(row.get(rightOn));
        if (match < 0 && keepsUnmatched) rows.push(combine(filler(noLeft, row), row));
        if (flags.outer) continue;
        for (; match >= 0; match = index.next[match]!) rows.push(combine(left[match]!, row));
      }
    }
    return rows;
  },
});

function blankRow(rows: readonly Rec[]): Rec {
  return (rows[0] ?? Rec.empty).map(() => null);
}

/** Keys match by their text, so 1 matches "1"; but the text of a size or a date is rounded. */
function keyOf(cell: Value): Value {
  if (typeof cell === "number" || cell instanceof Filesize || cell instanceof DateTime) return cell;
  const text = toText(cell);
  return /^(?:0|-?[1-9]\d{0,15})$/.test(text) && Number.isSafeInteger(+text) ? +text : text;
}

/** The rows of a table by one column. Rows with one key are chained, to need no list for each. */
class RowIndex {
  readonly #keys = new ValueSet();
  readonly #firstOfKey: number[] = [];
  /** For each row, the next with the same key, or -1. */
  readonly next: Int32Array;

  constructor(rows: readonly Rec[], column: string) {
    this.next = new Int32Array(rows.length);
    for (let row = rows.length - 1; row >= 0; row--) {
      const cell = rows[row]!.get(column);
      if (cell === undefined) continue;
      const key = this.#keys.add(keyOf(cell));
      this.next[row] = this.#firstOfKey[key] ?? -1;
      this.#firstOfKey[key] = row;
    }
  }

  /** The first row that matches the cell, or -1. */
  first(cell: Value | undefined): number {
    const key = cell === undefined ? -1 : this.#keys.indexOf(keyOf(cell));
    return key < 0 ? -1 : this.#firstOfKey[key]!;
  }
}

/** Makes one row of two. The shared key appears once, and a clashing name gains underscores. */
function combiner(shared: string | undefined, prefix: string, suffix: string) {
  const plan = perColumns((left) =>
    perColumns((right) => {
      const names = new Set(left.names);
      const positions: number[] = [];
      right.names.forEach((name, i) => {
        if (name === shared && names.has(name)) return;
        let free = name === shared ? name : prefix + name + suffix;
        while (names.has(free)) free += "_";
        names.add(free);
        positions.push(i);
      });
      return { columns: Columns.of([...names]), positions };
    })
  );
  return (left: Rec, right: Rec): Rec => {
    const { columns, positions } = plan(left.columns)(right.columns);
    const { values } = left;
    const cells: Value[] = new Array(columns.names.length);
    for (let i = 0; i < values.length; i++) cells[i] = values[i]!;
    for (let i = 0; i < positions.length; i++) {
      cells[values.length + i] = right.values[positions[i]!]!;
    }
    return new Rec(columns, cells);
  };
}
