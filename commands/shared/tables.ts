/** Reading rows and columns, with the work that depends only on a row's shape done once. */
import {
  baseOf,
  type CellPath,
  collect,
  columnDefinedTwice,
  Columns,
  CustomValue,
  followPath,
  isSequence,
  itemsOf,
  type List,
  listFrom,
  metadataOf,
  perColumns,
  type PipelineData,
  Rec,
  ShellError,
  type Span,
  unsupportedInput,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";

/** The item, unless it is an error that a stream carried. */
export function checked(item: Value): Value {
  if (item instanceof ShellError) throw item;
  return item;
}

/** An item that must be a record. */
export function asRow(item: Value): Rec {
  if (item instanceof Rec) return item;
  const base = baseOf(checked(item));
  if (base instanceof Rec) return base;
  throw unsupportedInput(base, "a record or table");
}

/** All the rows of a table; a record is one row. */
export function rowsOf(input: PipelineData): Rec[] {
  return listFrom(input).map(asRow);
}

/** Changes a record, or each row of a table as it streams by. */
export function mapRows(input: PipelineData, change: (row: Rec) => Value): PipelineData {
  const data = input instanceof CustomValue ? input.toBase() : input;
  if (isSequence(data)) return itemsOf(data).map((item) => change(asRow(item)));
  return withMetadata(change(asRow(collect(data))), metadataOf(input));
}

/** Every column that some row has, in the order in which they first appear. */
export function columnNames(rows: readonly Rec[]): readonly string[] {
  const first = rows[0]?.columns;
  if (rows.every((row) => row.columns === first)) return first?.names ?? [];
  const names = new Set<string>();
  const note = perColumns((columns) => columns.names.forEach((name) => names.add(name)));
  for (const row of rows) note(row.columns);
  return [...names];
}

/** Gathers rows as a list of cells under each name. */
export class ColumnLists {
  readonly byName = new Map<string, Value[]>();
  readonly #listsFor = perColumns(({ names }) => names.map((n) => this.byName.getOrInsert(n, [])));

  add({ columns, values }: Rec): void {
    const lists = this.#listsFor(columns);
    for (let i = 0; i < values.length; i++) lists[i]!.push(values[i]!);
  }
}

/** Reads the cells under these names from each row, with null for any that it lacks. */
export function cellsByName(names: readonly string[]): (row: Rec) => List {
  const isAlike = perColumns((columns) => columns.hasNames(names));
  return (row) => isAlike(row.columns) ? row.values : names.map((name) => row.get(name) ?? null);
}

/** Columns whose names come from users, who may have given one twice. */
export function distinctColumns(names: readonly string[], span?: Span): Columns {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw columnDefinedTwice(name, span);
    seen.add(name);
  }
  return Columns.of(names);
}

/** `followPath`, made ready for many rows. */
export function cellReader({ members }: CellPath): (row: Value) => Value {
  const key = members[0]?.key;
  if (members.length !== 1 || typeof key !== "string") return (row) => followPath(row, members);
  const position = perColumns((columns) => columns.indexOf(key));
  return (row) => {
    if (row instanceof Rec) {
      const index = position(row.columns);
      if (index >= 0) return row.values[index]!;
    }
    return followPath(row, members);
  };
}

/** Makes rows of the cells at the positions, under the columns. */
export function projection(columns: Columns, positions: readonly number[]): (row: Rec) => Rec {
  return ({ values }) => {
    const cells: Value[] = new Array(positions.length);
    for (let i = 0; i < positions.length; i++) cells[i] = values[positions[i]!]!;
    return new Rec(columns, cells);
  };
}

/** Keeps the columns that `choose` lists for each shape of row, in its order. */
export function rearranging(choose: (columns: Columns) => readonly string[]): (row: Rec) => Rec {
  const plan = perColumns((columns) => {
    const names = choose(columns);
    return projection(Columns.of(names), names.map((name) => columns.indexOf(name)));
  });
  return (row) => plan(row.columns)(row);
}
