/** A kv store in a SQLite file laid out as Nushell's is, which Nushell may be using too. */
import { decodeUtf8, type Environment, shellError } from "../../protocol/mod.ts";
import type { Connections } from "../connections.ts";
import { Cursor } from "../cursor.ts";
import { checkFormatVersion, FORMAT_VERSION } from "../format_version.ts";
import { type Cell, type Database, quoteName } from "../sqlite.ts";
import { type Entry, soonestExpiry, type Store } from "./store.ts";

const EXPIRY = "nook_expiry";

/** What a file has, as far as a store cares. Names are in lower case, as SQLite ignores case. */
interface Layout {
  /** The kv tables, with their names as written. */
  readonly tables: ReadonlyMap<string, string>;
  /** Every table, index and trigger. */
  readonly objects: ReadonlySet<string>;
}

function layoutOf(database: Database): Layout {
  checkFormatVersion(Number(database.scalar("PRAGMA user_version")), database.path);
  return database.remember("kv layout", () => readLayout(database));
}

function readLayout(database: Database): Layout {
  const rows = database.all(`SELECT name, CASE type WHEN 'table' THEN (SELECT count(*)
    FROM pragma_table_info(s.name) c WHERE c.name IN ('session', 'key', 'value')) END
    FROM sqlite_schema s`) as [string, Cell][];
  const names = rows.filter(([, columns]) => columns === 3n).map(([name]) => name);
  const objects = new Set(rows.map(([name]) => name.toLowerCase()));
  if (names.length === 0 && objects.size > 0 && !objects.has(EXPIRY)) {
    throw notAStore(`${database.path} has other tables, and none of keys and values`);
  }
  return { tables: new Map(names.map((name) => [name.toLowerCase(), name])), objects };
}

function notAStore(label: string) {
  return shellError("error", "The database is not a kv store.", {
    label,
    help: "It was left as it is. Check $env.NU_UNIVERSAL_KV_PATH and --table.",
  });
}

function hasTable({ tables, objects }: Layout, table: string): boolean {
  if (tables.has(table.toLowerCase())) return true;
  if (!objects.has(table.toLowerCase())) return false;
  throw notAStore(`'${table}' lacks the columns session, key and value`);
}

/**
 * A query for the live entries. Nushell writes and deletes a row with an empty value each time it
 * opens a store, and may leave two rows for one key, of which the later counts.
 */
function entriesSql(layout: Layout, table: string, columns: string): string {
  const expiry = layout.objects.has(EXPIRY)
    ? `(SELECT expires_at FROM ${EXPIRY} e WHERE e.kv_table = '${table}' AND e.key = t.key)`
    : "NULL";
  return `SELECT ${columns}, ${expiry} AS lapse FROM ${quoteName(table)} t
    WHERE value != '' AND ifnull(lapse > ?, true)`;
}

function createTable(database: Database, layout: Layout, table: string): void {
  if (layout.objects.size === 0) database.exec(`PRAGMA user_version = ${FORMAT_VERSION}`);
  if (!hasTable(layout, table)) {
    database.exec(`CREATE TABLE "${table}" (session TEXT, key TEXT, value TEXT)`);
  }
  // Not unique: that would make Nushell's own writes fail when two of them race.
  if (!layout.objects.has(`nook_key_${table.toLowerCase()}`)) {
    database.exec(`CREATE INDEX "nook_key_${table}" ON "${table}" (key)`);
  }
}

/** Triggers forget a key's expiry when it is written, whichever program writes it. */
function createExpiry(database: Database, layout: Layout, table: string): void {
  if (layout.objects.has(`nook_delete_${table.toLowerCase()}`)) return;
  const trigger = (event: string, row: string) =>
    `CREATE TRIGGER IF NOT EXISTS "nook_${event}_${table}" AFTER ${event} ON "${table}" BEGIN
      DELETE FROM ${EXPIRY} WHERE kv_table = '${table}' AND key = ${row}.key; END;`;
  database.exec(`
    CREATE TABLE IF NOT EXISTS ${EXPIRY} (kv_table TEXT COLLATE NOCASE, key TEXT,
      expires_at INTEGER NOT NULL, PRIMARY KEY (kv_table, key)) WITHOUT ROWID;
    CREATE INDEX IF NOT EXISTS ${EXPIRY}_due ON ${EXPIRY} (kv_table, expires_at);
    ${trigger("insert", "new")} ${trigger("update", "old")} ${trigger("delete", "old")}`);
}

function optionalNumber(cell: Cell | undefined): number | undefined {
  return cell === null ? undefined : Number(cell);
}

/** Table names must have passed `checkTableName`: they are written into SQL. */
export class FileStore implements Store {
  constructor(
    readonly path: string,
    private readonly pool: Connections,
    private readonly env: Environment,
  ) {}

  /** `undefined` if there is no file, or no such table. Nothing is created. */
  #read<T>(table: string, work: (database: Database, layout: Layout) => T): T | undefined {
    const database = this.pool.existing(this.path, this.env);
    return database?.snapshot(() => {
      const layout = layoutOf(database);
      return hasTable(layout, table) ? work(database, layout) : undefined;
    });
  }

  #write(table: string, work: (database: Database, layout: Layout) => void): void {
    this.exclusively((database) => {
      const layout = layoutOf(database);
      createTable(database, layout, table);
      if (layout.objects.has(EXPIRY)) {
        const lapsed = `SELECT key FROM ${EXPIRY} WHERE kv_table = ? AND expires_at <= ?`;
        database.run(`DELETE FROM "${table}" WHERE key IN (${lapsed})`, table, Date.now());
      }
      work(database, layout);
    });
  }

  exclusively<T>(work: (database: Database) => T): T {
    const database = this.pool.connectPrivately(this.path, this.env);
    return database.transaction(() => work(database));
  }

  get(table: string, key: string): Entry | undefined {
    const row = this.#read(table, (database, layout) => {
      // As a blob, because the driver cuts text at a NUL.
      const sql = entriesSql(layout, table, "CAST(value AS BLOB)");
      return database.all(`${sql} AND key = ? ORDER BY rowid DESC LIMIT 1`, Date.now(), key)[0];
    });
    if (row === undefined) return undefined;
    const text = decodeUtf8(row[0] as Uint8Array);
    if (text === undefined) throw notAStore(`the value of '${key}' is not text`);
    return { key, text, expiresAt: optionalNumber(row[1]) };
  }

  list(table: string, prefix: string): Entry[] {
    const entries = new Map<string, Entry>();
    this.#read(table, (database, layout) => {
      const range = prefix === "" ? "" : "AND key >= ? AND key < ? || CAST(x'ff' AS TEXT)";
      const sql = `${entriesSql(layout, table, "key, value")} ${range} ORDER BY rowid`;
      const cursor = new Cursor(database, sql, 3, [Date.now(), ...range ? [prefix, prefix] : []]);
      for (let cells; (cells = cursor.next()) !== undefined;) {
        for (let i = 0; i < cells.length; i += 3) {
          const key = String(cells[i]);
          entries.delete(key);
          entries.set(key, {
            key,
            text: `${cells[i + 1]}`,
            expiresAt: optionalNumber(cells[i + 2]),
          });
        }
      }
    });
    return [...entries.values()];
  }

  set(table: string, entry: Entry): void {
    this.setAll(table, [entry]);
  }

  setAll(table: string, entries: readonly Entry[]): void {
    this.#write(table, (database, layout) => {
      if (soonestExpiry(entries) < Infinity) createExpiry(database, layout, table);
      const remove = database.cached(`DELETE FROM "${table}" WHERE key = ?`);
      const add = database.cached(`INSERT INTO "${table}" (session, key, value) VALUES ('', ?, ?)`);
      for (const { key, text, expiresAt } of entries) {
        remove.run([key]);
        add.run([key, text]);
        if (expiresAt === undefined) continue;
        database.run(`REPLACE INTO ${EXPIRY} VALUES (?, ?, ?)`, table, key, expiresAt);
      }
    });
  }

  drop(table: string, key: string): Entry | undefined {
    let entry = this.get(table, key);
    if (entry === undefined) return undefined;
    this.#write(table, (database) => {
      entry = this.get(table, key);
      database.run(`DELETE FROM "${table}" WHERE key = ?`, key);
    });
    return entry;
  }

  clear(table: string): void {
    if (!this.#read(table, () => true)) return;
    this.#write(table, (database) => database.run(`DELETE FROM "${table}"`));
  }

  tables(): string[] {
    const database = this.pool.existing(this.path, this.env);
    return database?.snapshot(() => {
      const layout = layoutOf(database);
      return [...layout.tables.values()].filter((table) =>
        /^\w+$/.test(table) &&
        database.scalar(`${entriesSql(layout, table, "1")} LIMIT 1`, Date.now())
      );
    }) ?? [];
  }

  /** Text that differs after any write to the file, by this connection or another. */
  revision(): string {
    const database = this.pool.existing(this.path, this.env);
    return `${database?.all("SELECT data_version, total_changes() FROM pragma_data_version")}`;
  }

  /** In write-ahead mode, a write need not change the file's header, which shell hooks watch. */
  get isWriteAhead(): boolean {
    return this.pool.existing(this.path, this.env)?.scalar("PRAGMA journal_mode") === "wal";
  }
}
