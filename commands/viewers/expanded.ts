/** The view of `--expand`, in which a list or record inside a cell is a table of its own. */
import { baseOf, isList, type List, Rec, type Value } from "../../protocol/mod.ts";
import { Cell, ELLIPSIS, widestOf } from "./cell.ts";
import { type Column, columnOf, draw, totalWidth, widened } from "./draw.ts";
import { ellipsisColumn } from "./fit.ts";
import { cellsUnder, leftAligned, type Numbering, outline } from "./flat.ts";
import type { Look } from "./look.ts";

/** A table that takes more than this share of its room is stretched to take it all. */
const NEARLY_FULL = 0.8;

export class Expansion {
  /** `depth` is how many more levels to open. With a `separator`, plain lists become one line. */
  constructor(
    readonly look: Look,
    readonly numbering: Numbering,
    readonly depth: number,
    readonly separator: string | undefined,
  ) {}

  /** `undefined` if it can't be made to fit. */
  list(items: List, width: number, isOutermost = false): Cell | undefined {
    const columns = items.length === 0 ? undefined : this.#columns(items, width);
    return columns && this.#table(isOutermost ? this.#stretched(columns, width) : columns);
  }

  /** `undefined` if it can't be made to fit. */
  record(record: Rec, width: number): Cell | undefined {
    const { look } = this;
    const keys = record.keys.map((key) => look.keyCell(key));
    const room = width - totalWidth([columnOf(keys), columnOf([])], look);
    if (record.size === 0 || room < 0) return undefined;
    const values = record.values.map((value, i) => {
      const table = this.#nested(baseOf(value), room);
      if (table === undefined) return leftAligned(look.fitted(look.cell(value), room, false));
      // The key goes level with the inner table's first row, below its top line.
      if (look.theme.top && keys[i]!.text !== "") keys[i] = keys[i]!.withText(`\n${keys[i]!.text}`);
      return table;
    });
    return this.#table(this.#stretched([columnOf(keys), columnOf(values)], width));
  }

  #nested(value: Value, width: number): Cell | undefined {
    if (this.depth <= 0 || !(value instanceof Rec || isList(value))) return undefined;
    const numbering = { mode: this.numbering.mode, from: 0 };
    const inner = new Expansion(this.look, numbering, this.depth - 1, this.separator);
    return value instanceof Rec ? inner.record(value, width) : inner.list(value, width);
  }

  #cell(given: Value, width: number): Cell {
    const { look, separator } = this;
    const value = baseOf(given);
    if (separator !== undefined && this.depth > 0 && isPlainList(value)) {
      const joined = new Cell(value.map((item) => look.cell(item).text).join(separator));
      return look.fitted(joined, width, false);
    }
    return this.#nested(value, width) ?? look.fitted(look.cell(value), width, false);
  }

  /** Each column takes what it needs, in turn, but leaves a little for those after it. */
  #columns(items: List, width: number): Column[] | undefined {
    const { look } = this;
    const overhead = look.padding + 1;
    const { names, numbers, header } = outline(items, this.numbering, look);
    const columns = numbers ? [columnOf(numbers, names.length > 0 ? header : undefined)] : [];
    const room = () =>
      columns.reduce((left, column) => left - column.width - overhead, width - 1) - overhead;
    if (names.length === 0) {
      const free = room();
      return free <= 0
        ? undefined
        : [...columns, columnOf(items.map((item) => this.#cell(item, free)))];
    }

    for (const [i, name] of names.entries()) {
      if (room() <= 0) {
        if (i === 0) return undefined;
        const mark = ellipsisColumn(columns[0]!);
        while (columns.length > 0 && room() < ELLIPSIS.length) columns.pop();
        return room() < ELLIPSIS.length ? undefined : [...columns, mark];
      }
      const following = names.length - 1 - i;
      const reserve = following === 0 ? 0 : ELLIPSIS.length + (following === 1 ? 1 : overhead);
      columns.push(this.#column(name, items, room() > reserve ? room() - reserve : room()));
    }
    return columns;
  }

  #column(name: string, rows: List, width: number): Column {
    const { look } = this;
    const header = look.headerCell(name);
    const cells = cellsUnder(name, rows, look, (value) => this.#cell(value, width))
      .map((cell) => look.fitted(cell, width, false));
    const needed = Math.max(widestOf(cells), Math.min(header.width, width));
    return { header: look.fitted(header, width, false), cells, width: needed };
  }

  #stretched(columns: Column[], width: number): Column[] {
    const used = totalWidth(columns, this.look);
    return used < width && used / width > NEARLY_FULL ? widened(columns, width - used) : columns;
  }

  #table(columns: readonly Column[]): Cell {
    const rowsIn = ({ cells }: Column) => cells.reduce((sum, cell) => sum + cell.rows, 0);
    const rows = columns.reduce((most, column) => Math.max(most, rowsIn(column)), 0);
    const countsInner = this.look.settings.get("footer_inheritance") === true;
    return new Cell(draw(columns, this.look, countsInner ? rows : undefined), "left", "", rows);
  }
}

function isPlainList(value: Value): value is List {
  return isList(value) && !value.some((item) => isList(item) || item instanceof Rec);
}
