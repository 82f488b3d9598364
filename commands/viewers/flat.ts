/** The usual view, in which a list or record inside a cell is only summed up. */
import { addInts, type Int, type List, Rec, toText, type Value } from "../../protocol/mod.ts";
import { checked, columnNames } from "../shared/tables.ts";
import { Cell } from "./cell.ts";
import { type Column, columnOf, draw } from "./draw.ts";
import { fit } from "./fit.ts";
import type { Look } from "./look.ts";

/** A column of this name takes the place of the row numbers. */
const INDEX = "index";

/** Whether rows are numbered; `auto` numbers them only if they have an index of their own. */
export interface Numbering {
  readonly mode: "always" | "never" | "auto";
  readonly from: Int;
}

/** What a list shows: the row numbers, if any, and the names of its columns, if it is a table. */
export function outline(items: List, { mode, from }: Numbering, look: Look) {
  const isTable = items.every((item) => checked(item) instanceof Rec);
  const names = isTable ? columnNames(items as readonly Rec[]) : [];
  if (mode === "never" || (mode === "auto" && !names.includes(INDEX))) return { names };
  const numbers = items.map((item, i) => {
    const own = item instanceof Rec ? item.get(INDEX) : undefined;
    const text = own === undefined ? String(addInts(from, i)) : look.clean(toText(own));
    return new Cell(text, "right", look.style("row_index", text));
  });
  const header = new Cell("#", "right", look.style("header", "#"));
  return {
    names: names.filter((name) => name !== INDEX),
    numbers,
    header: isTable && names.length > 0 ? header : undefined,
  };
}

/** The cell of each row under one name. */
export function cellsUnder(name: string, rows: List, look: Look, cellOf: (value: Value) => Cell) {
  return rows.map((row) => {
    const value = (row as Rec).get(name);
    return value === undefined ? look.missingCell() : cellOf(value);
  });
}

/** `undefined` if it can't be made to fit. The `favoured` columns are the last to be squeezed. */
export function flatList(
  items: List,
  width: number,
  look: Look,
  numbering: Numbering,
  favoured: List,
): string | undefined {
  const { names, numbers, header } = outline(items, numbering, look);
  const cellOf = (value: Value) => look.cell(value);
  const columns: Column[] = names.length === 0 && header === undefined
    ? [columnOf(items.map(cellOf))]
    : names.map((name) => columnOf(cellsUnder(name, items, look, cellOf), look.headerCell(name)));
  if (numbers !== undefined) columns.unshift(columnOf(numbers, header));
  const positions = favoured.map((name) => names.indexOf(name as string)).filter((i) => i >= 0);
  const fitted = fit(columns, width, look, positions.map((i) => numbers ? i + 1 : i));
  return fitted && draw(fitted, look);
}

export function flatRecord(record: Rec, width: number, look: Look): string | undefined {
  const keys = record.keys.map((key) => look.keyCell(key));
  const values = record.values.map((value) => leftAligned(look.cell(value)));
  const fitted = fit([columnOf(keys), columnOf(values)], width, look);
  return fitted && draw(fitted, look);
}

export function leftAligned({ text, style, rows }: Cell): Cell {
  return new Cell(text, "left", style, rows);
}
