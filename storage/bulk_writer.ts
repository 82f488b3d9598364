/** Streams records into a table, many to a statement, as one transaction. */
import {
  baseOf,
  checkInterrupt,
  type Columns,
  Float,
  type ListStream,
  Rec,
  ShellError,
  shellError,
  typeName,
  type Value,
  wrongInputType,
} from "../protocol/mod.ts";
import { isMarked, toCell } from "./cells.ts";
import { kindOfValue, widen } from "./column_types.ts";
import { type Cell, type Database, MEMORY, quoteName, type Statement } from "./sqlite.ts";
import { SqliteError } from "./sqlite_error.ts";
import { columnsOf, hasTable } from "./tables.ts";
import { type TargetColumn, type TargetOptions, TargetTable } from "./target_table.ts";

/** Rows read before the database is touched; a new table's first types come from them. */
const SAMPLE_ROWS = 256;
const BATCH_CELLS = 600;
const CACHED_SHAPES = 256;

export interface ImportOptions extends TargetOptions {
  /** Discard the table that has this name now. */
  readonly replace?: boolean;
  /** Told the number of rows written so far, after each batch. */
  readonly onProgress?: (rows: number) => void;
}

function recordAt(item: Value, index: number): Rec {
  if (item instanceof Rec) return item;
  if (item instanceof ShellError) throw item;
  const base = baseOf(item);
  if (base instanceof Rec) return base;
  throw wrongInputType(`${typeName(item)} at row ${index}`, "only records");
}

/** Writes all the rows or none. `connect` is called once the first rows are known to be records. */
export function importRows(
  connect: () => Database,
  table: string,
  rows: ListStream,
  options: ImportOptions = {},
): void {
  try {
    const sample: Rec[] = [];
    for (let item; sample.length < SAMPLE_ROWS && (item = rows.pull()) !== undefined;) {
      sample.push(recordAt(item, sample.length));
    }
    const database = connect();
    const writer = sample.length === 1 && rememberedWriter(database, table, options);
    if (writer) return writer.writeOne(sample[0]!);
    database.transaction(() => {
      if (options.replace && hasTable(database, table)) {
        database.exec(`${sample.length > 0 ? "DROP TABLE" : "DELETE FROM"} ${quoteName(table)}`);
      }
      if (sample.length === 0) return;
      const target = new TargetTable(database, table, sample, options);
      const writer = new BulkWriter(target, options.onProgress);
      for (const row of sample) writer.add(row);
      if (sample.length === SAMPLE_ROWS) rows.forEach((row) => writer.add(row));
      writer.flush();
      target.finish();
    });
  } finally {
    rows.close();
  }
}

/**
 * A loop that inserts a row at a time would spend most of it planning. So a writer is kept for a
 * table that no row can change and no other connection can reach.
 */
function rememberedWriter(database: Database, table: string, options: ImportOptions) {
  if (database.path !== MEMORY || Object.values(options).some(Boolean)) return false;
  return database.remember(`writer for ${table}`, () => {
    const columns = columnsOf(database, table);
    return columns.length > 0 && columns.every(({ type }) => type !== "") &&
      new BulkWriter(new TargetTable(database, table, [], options));
  });
}

/** How rows with one list of fields are inserted. Absent fields are left to their defaults. */
class Shape {
  readonly batchRows: number;
  #single: Statement | undefined;
  #batch: Statement | undefined;

  constructor(private readonly table: TargetTable, readonly columns: readonly TargetColumn[]) {
    this.batchRows = columns.length === 0 ? 1 : Math.ceil(BATCH_CELLS / columns.length);
  }

  get single(): Statement {
    return this.#single ??= this.#prepare(1);
  }

  get batch(): Statement {
    return this.#batch ??= this.#prepare(this.batchRows);
  }

  #prepare(rows: number): Statement {
    const { database, name, options } = this.table;
    const names = this.columns.map((column) => quoteName(column.name));
    const into = `INSERT INTO ${quoteName(name)}`;
    if (names.length === 0) return database.cached(`${into} DEFAULT VALUES`);
    let sql = `${into} (${names}) VALUES ${Array(rows).fill(`(${names.map(() => "?")})`)}`;
    if (options.upsert) {
      const key = options.primaryKey ? `(${options.primaryKey.map(quoteName)})` : "";
      sql += ` ON CONFLICT ${key} DO UPDATE SET ${
        names.map((each) => `${each} = excluded.${each}`)
      }`;
    }
    return database.cached(sql);
  }
}

class BulkWriter {
  readonly #shapes = new Map<string, Shape>();
  #columns: Columns | undefined;
  #shape!: Shape;
  /** The cells of the pending rows, which all have the current shape. */
  #cells: Cell[] = [];
  #pending = 0;
  #written = 0;

  constructor(
    private readonly table: TargetTable,
    private readonly onProgress?: (rows: number) => void,
  ) {}

  add(item: Value): void {
    const row = item instanceof Rec ? item : recordAt(item, this.#written + this.#pending);
    if (row.columns !== this.#columns) this.#reshape(row);
    const { values } = row;
    const { columns, batchRows } = this.#shape;
    const cells = this.#cells;
    const start = this.#pending * columns.length;
    for (let i = 0; i < columns.length; i++) {
      const value = values[i]!;
      const column = columns[i]!;
      const { kind } = column;
      if (typeof value === "number" && kind === "int") {
        // A number is bound as a REAL, which a column with a type makes an INTEGER again.
        cells[start + i] = column.type === "" ? BigInt(value) : value;
      } else if (typeof value === "string" && kind === "string" && !isMarked(value)) {
        cells[start + i] = value;
      } else if (kind === "float" && value instanceof Float && value.value) {
        cells[start + i] = value.value;
      } else if (this.#adapt(column, value)) return this.add(row);
      else cells[start + i] = this.#cell(column, value);
    }
    if (++this.#pending === batchRows) this.flush();
  }

  /** One statement is all or nothing by itself. */
  writeOne(row: Rec): void {
    this.#written = this.#pending = 0;
    this.add(row);
    this.flush();
  }

  /** Makes the column fit the value, and says whether that took a change. */
  #adapt(column: TargetColumn, value: Value): boolean {
    if (value === null || column.isDeclared) return false;
    const kind = widen(column.kind, kindOfValue(baseOf(value)));
    if (kind === column.kind) return false;
    this.flush();
    this.table.retype(column, kind);
    return true;
  }

  #cell(column: TargetColumn, value: Value): Cell {
    try {
      return toCell(value, column.kind ?? "any", column.isDeclared && !this.table.options.isExact);
    } catch (thrown) {
      if (!(thrown instanceof ShellError) || thrown === value) throw thrown;
      throw this.#failure(this.#pending, `column '${column.name}': ${thrown.message}`);
    }
  }

  #reshape(row: Rec): void {
    const key = JSON.stringify(row.keys);
    let shape = this.#shapes.get(key);
    if (shape !== this.#shape) this.flush();
    if (shape === undefined) {
      if (this.#shapes.size >= CACHED_SHAPES) this.#shapes.clear();
      this.#shapes.set(key, shape = new Shape(this.table, this.#columnsOf(row)));
    }
    if (shape !== this.#shape) this.#cells = [];
    this.#shape = shape;
    this.#columns = row.columns;
  }

  #columnsOf(row: Rec): TargetColumn[] {
    const columns = new Set<TargetColumn>();
    for (const [key, value] of row.entries()) {
      const column = this.table.columnFor(key, value);
      if (column === undefined) {
        const help = "Pass --alter to add the columns that the table lacks.";
        throw this.#failure(0, `the table has no column named '${key}'`, help);
      }
      if (columns.has(column)) {
        throw this.#failure(0, `SQLite takes '${column.name}' and '${key}' for the same column`);
      }
      columns.add(column);
    }
    return [...columns];
  }

  flush(): void {
    if (this.#pending === 0) return;
    checkInterrupt();
    if (this.#pending < this.#shape.batchRows || !this.#insertTogether()) this.#insertSingly();
    this.#written += this.#pending;
    this.#pending = 0;
    this.onProgress?.(this.#written);
  }

  /** False if a row was refused. SQLite has then undone the batch, and doesn't say which it was. */
  #insertTogether(): boolean {
    try {
      this.#shape.batch.run(this.#cells);
      return true;
    } catch (thrown) {
      const isRefusal = thrown instanceof SqliteError && thrown.isAboutValues;
      if (isRefusal && this.table.database.inTransaction) return false;
      throw thrown;
    }
  }

  #insertSingly(): void {
    const { single, columns: { length: width } } = this.#shape;
    for (let row = 0; row < this.#pending; row++) {
      try {
        single.run(this.#cells.slice(row * width, (row + 1) * width));
      } catch (thrown) {
        if (!(thrown instanceof SqliteError && thrown.isAboutValues)) throw thrown;
        // Only an integer primary key gives this reason, and SQLite leaves out its name.
        const key = thrown.reason === "datatype mismatch" ? this.table.primaryKey[0] : undefined;
        throw this.#failure(row, thrown.reason + (key === undefined ? "" : ` in column '${key}'`));
      }
    }
  }

  #failure(pendingRow: number, reason: string, help?: string): ShellError {
    const row = this.#written + pendingRow;
    return shellError("error", `Can't write row ${row} to '${this.table.name}': ${reason}`, {
      label: "no rows were written",
      help,
    });
  }
}
