import { MAX_SHEET_CELLS, pastLimit } from "../../../protocol/limits.ts";
import { DateTime, type Value } from "../../../protocol/mod.ts";

/** A workbook's sheets by name. Each is read only if it is wanted. */
export type Sheets = (readonly [name: string, read: () => Grid])[];

/** The filled cells of a sheet, and the rectangle around them. */
export class Grid {
  top = Infinity;
  bottom = 0;
  #left = Infinity;
  #right = 0;
  readonly #rows: (Value[] | undefined)[] = [];

  get width(): number {
    return Math.max(0, this.#right - this.#left);
  }

  set(row: number, column: number, value: Value): void {
    this.top = Math.min(this.top, row);
    this.bottom = Math.max(this.bottom, row + 1);
    this.#left = Math.min(this.#left, column);
    this.#right = Math.max(this.#right, column + 1);
    this.expect(this.bottom * this.width);
    (this.#rows[row] ??= [])[column] = value;
  }

  expect(cells: number): void {
    if (cells > MAX_SHEET_CELLS) throw pastLimit("cells in a sheet", MAX_SHEET_CELLS);
  }

  isBlank(row: number): boolean {
    return this.#rows[row] === undefined;
  }

  cells(row: number): Value[] {
    const filled = this.#rows[row];
    const cells = new Array<Value>(this.width);
    for (let i = 0; i < cells.length; i++) cells[i] = filled?.[this.#left + i] ?? null;
    return cells;
  }
}

/** Sheets hold times without a zone, which are taken as local. Text that is no date stays text. */
export function localDate(iso: string): Value {
  const millis = Date.parse(iso.includes("T") ? iso : `${iso}T00:00`);
  return Number.isNaN(millis) ? iso : DateTime.local(BigInt(millis) * 1_000_000n);
}
