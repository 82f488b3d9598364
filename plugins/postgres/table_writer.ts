import { type Columns, kindOf, perColumns, type Rec, ShellError, type Value } from "../sdk/mod.ts";
import {
  type ColumnKind,
  columnKindOf,
  kindOfComment,
  losesNanoseconds,
  MARK,
  MARKED_KINDS,
  SQL_TYPES,
  widen,
  writerFor,
} from "./column_kinds.ts";
import { type Database, quoteName, quoteText } from "./database.ts";

/** PostgreSQL would cut a longer name short, rather than refuse it. */
const MAX_NAME_BYTES = 63;
const COPY_ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\\\",
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
};
const COLUMNS_OF_TABLE = "select attname, typname, col_description(attrelid, attnum) " +
  "from pg_attribute join pg_type on pg_type.oid = atttypid " +
  "where attrelid = to_regclass($1) and attnum > 0 and not attisdropped";

interface Column {
  /** `undefined` while only nulls have come, and for a column of the user's own making. */
  readonly kind?: ColumnKind;
  /** The name of its type, if the table was there before. */
  readonly type?: string;
}

function refusal(message: string, help?: string): ShellError {
  return new ShellError("postgres::cannot_store", message, { label: "nothing was written", help });
}

export function checkedName(name: string): string {
  const size = new TextEncoder().encode(name).length;
  if (size > 0 && size <= MAX_NAME_BYTES && !name.includes("\0")) return quoteName(name);
  throw refusal(
    `'${name}' can't be a name in PostgreSQL.`,
    `Names have 1 to ${MAX_NAME_BYTES} bytes.`,
  );
}

/** Copies batches of rows into a table, which it creates and then extends if there was none. */
export class TableWriter {
  #exists: boolean;
  #hasWarned = false;

  private constructor(
    private readonly database: Database,
    /** Quoted already. */
    private readonly table: string,
    private readonly columns: Map<string, Column>,
    private readonly isOurs = columns.size === 0,
  ) {
    this.#exists = !isOurs;
  }

  static async open(database: Database, table: string): Promise<TableWriter> {
    const found = await database.query(COLUMNS_OF_TABLE, [table]);
    const columns = found.map(([name, type, comment]) =>
      [name!, { kind: kindOfComment(comment), type: type! }] as const
    );
    return new TableWriter(database, table, new Map(columns));
  }

  async write(rows: readonly Rec[]): Promise<void> {
    if (this.isOurs) {
      await this.#makeRoomFor(rows);
      return this.#copy([...this.columns.keys()], rows);
    }
    // Each run of rows names only its own columns, so that the others get their defaults.
    for (let start = 0, end = 1; start < rows.length; start = end++) {
      const { columns } = rows[start]!;
      while (rows[end]?.columns.hasNames(columns.names)) end++;
      await this.#copy(columns.names, rows.slice(start, end));
    }
  }

  async #makeRoomFor(rows: readonly Rec[]): Promise<void> {
    const kinds = new Map([...this.columns].map(([name, { kind }]) => [name, kind]));
    for (const { keys, values } of rows) {
      keys.forEach((name, i) => {
        const [known, value] = [kinds.get(name), values[i]!];
        kinds.set(name, value === null ? known : widen(known, columnKindOf(value)));
      });
    }
    if (!this.#exists) await this.database.query(`create table ${this.table} ()`);
    this.#exists = true;
    for (const [name, kind] of kinds) {
      if (this.columns.has(name) && this.columns.get(name)!.kind === kind) continue;
      await this.#define(name, kind);
      this.columns.set(name, { kind });
    }
  }

  async #define(name: string, kind: ColumnKind | undefined): Promise<void> {
    const [column, type, old] = [
      checkedName(name),
      SQL_TYPES[kind ?? "string"],
      this.columns.get(name),
    ];
    const alter = (change: string) => this.database.query(`alter table ${this.table} ${change}`);
    if (old === undefined) await alter(`add ${column} ${type}`);
    else if (old.kind === undefined) await alter(`alter ${column} type ${type} using null`);
    else if (kind === "float" && await this.#fitsFloats(column)) {
      await alter(`alter ${column} type ${type}`);
    } else throw this.#mixture(name, old.kind);
    if (kind === undefined || !MARKED_KINDS.includes(kind)) return;
    await this.database.query(
      `comment on column ${this.table}.${column} is ${quoteText(MARK + kind)}`,
    );
  }

  async #fitsFloats(column: string): Promise<boolean> {
    const test = `${column} not between -${Number.MAX_SAFE_INTEGER} and ${Number.MAX_SAFE_INTEGER}`;
    return (await this.database.query(`select from ${this.table} where ${test} limit 1`)).length ===
      0;
  }

  #mixture(name: string, kind: string): ShellError {
    const help = "Convert the column to one type first, or create the table yourself.";
    return refusal(`The column '${name}' holds ${kind}, and a value does not fit it.`, help);
  }

  #copy(names: readonly string[], rows: readonly Rec[]): Promise<void> {
    if (names.length === 0) throw refusal("A row with no columns can't be stored.");
    const cells = names.map((name) => this.#cellWriter(name));
    const placesIn = perColumns((columns: Columns) => names.map((name) => columns.indexOf(name)));
    const lines = rows.map(({ columns, values }) =>
      placesIn(columns).map((place, i) => cells[i]!(values[place] ?? null)).join("\t")
    );
    const statement = `copy ${this.table} (${names.map(checkedName).join(", ")}) from stdin`;
    return this.database.copy(statement, `${lines.join("\n")}\n`);
  }

  #cellWriter(name: string): (value: Value) => string {
    const { kind, type } = this.columns.get(name) ?? {};
    const write = writerFor(kind, type);
    const isUnit = kind === "filesize" || kind === "duration";
    return (value) => {
      if (value === null) return "\\N";
      const isMisfit = isUnit
        ? kindOf(value) !== kind
        : kind === "float" && typeof value === "bigint";
      if (isMisfit) throw this.#mixture(name, kind!);
      if (!this.#hasWarned && losesNanoseconds(value, kind, type)) {
        console.error(`into postgres: '${name}' keeps times to the microsecond, not beyond.`);
        this.#hasWarned = true;
      }
      return write(value).replace(/[\\\t\n\r]/g, (character) => COPY_ESCAPES[character]!);
    };
  }
}
