/** A query's cells as records. */
import { Columns, distinctNames, ListStream, locate, Rec, type Value } from "../protocol/mod.ts";
import { fromCell } from "./cells.ts";
import { type ColumnKind, kindOfDeclaration } from "./column_types.ts";
import type { Cursor } from "./cursor.ts";
import type { Cell, ResultColumn } from "./sqlite.ts";

export class RowReader {
  readonly width: number;
  readonly #columns: Columns;
  readonly #kinds: readonly ColumnKind[];

  constructor(results: readonly ResultColumn[]) {
    this.width = results.length;
    this.#columns = Columns.of(distinctNames(results.map(({ name }) => name)));
    this.#kinds = results.map(({ type }) => kindOfDeclaration(type));
  }

  rowAt(cells: readonly Cell[], start: number): Rec {
    const kinds = this.#kinds;
    const values = new Array<Value>(kinds.length);
    for (let i = 0; i < kinds.length; i++) {
      values[i] = fromCell(cells[start + i] as Cell, kinds[i]!);
    }
    return new Rec(this.#columns, values);
  }

  all(cells: readonly Cell[]): Rec[] {
    const rows: Rec[] = [];
    for (let i = 0; i < cells.length; i += this.width) rows.push(this.rowAt(cells, i));
    return rows;
  }
}

export class RowStream extends ListStream {
  #next = 0;

  /** `cells` is the batch that the cursor has given already. */
  constructor(
    private readonly reader: RowReader,
    readonly cursor: Cursor,
    private cells: readonly Cell[],
  ) {
    super();
  }

  pull(): Rec | undefined {
    while (this.#next === this.cells.length) if (!this.#refill()) return undefined;
    const row = this.reader.rowAt(this.cells, this.#next);
    this.#next += this.reader.width;
    return row;
  }

  #refill(): boolean {
    try {
      const cells = this.cursor.next();
      this.cells = cells ?? [];
      this.#next = 0;
      return cells !== undefined;
    } catch (thrown) {
      throw locate(thrown, this.span);
    }
  }

  close(): void {
    this.cursor.close();
  }
}
