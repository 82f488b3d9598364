/** The SQLite driver: the only file that imports `node:sqlite`. Every failure is a shell error. */
import { DatabaseSync, type StatementSync } from "node:sqlite";
import { Halt, incorrectValue, ShellError } from "../protocol/mod.ts";
import { sqliteError } from "./sqlite_error.ts";

/** What SQLite stores. A `bigint` is an INTEGER and a `number` a REAL, both going in and coming out. */
export type Cell = null | bigint | number | string | Uint8Array;

export interface ResultColumn {
  readonly name: string;
  /** The declared type, if the column comes straight from a table. */
  readonly type: string | null;
}

export const MEMORY = ":memory:";
export const DEFAULT_LOCK_WAIT_MS = 10_000;
const CACHED_STATEMENTS = 500;
/** Longer SQL holds data, takes much memory once compiled, and seldom comes twice. */
const LONGEST_CACHED_SQL = 20_000;

export function quoteName(name: string): string {
  if (name.includes("\0")) throw incorrectValue("a name in SQLite can't hold a NUL character");
  return `"${name.replaceAll('"', '""')}"`;
}

/** SQLite takes two names for the same if they differ only in the case of ASCII letters. */
export function foldName(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export class Statement {
  constructor(private readonly database: Database, private readonly native: StatementSync) {
    native.setReadBigInts(true);
    // Deno has this method, but its type declarations don't.
    (native as unknown as { setReturnArrays(enabled: boolean): void }).setReturnArrays(true);
  }

  get columns(): ResultColumn[] {
    return this.native.columns();
  }

  /** Runs a statement that writes. The driver's `all` takes half the time of its `run`. */
  run(cells: readonly Cell[] = []): void {
    this.database.finishReads();
    this.all(cells);
  }

  /** Every row. `node:sqlite` cuts text at a NUL here: read users' text through a `Cursor`. */
  all(cells: readonly Cell[] = []): Cell[][] {
    return this.database.guard(() => this.native.all(...cells) as unknown as Cell[][]);
  }

  /** The first row, without computing any other. */
  first(cells: readonly Cell[]): Cell[] | undefined {
    return this.database.guard(() => this.native.get(...cells) as unknown as Cell[] | undefined);
  }

  /** The rows on demand. `node:sqlite` ends them early on an error, without reporting it. */
  iterate(cells: readonly Cell[]): Iterator<Cell[]> {
    return this.database.guard(() => this.native.iterate(...cells) as unknown as Iterator<Cell[]>);
  }
}

/** A read that is under way on a connection. */
export interface OpenRead {
  /** Takes the remaining rows into memory. */
  finish(): void;
  close(): void;
}

export class Database {
  readonly openReads = new Set<OpenRead>();
  readonly #native: DatabaseSync;
  readonly #statements = new Map<string, Statement>();
  #lockWaitMs = DEFAULT_LOCK_WAIT_MS;
  #isDurable = false;
  readonly #remembered = new Map<unknown, unknown>();
  #schemaVersion: Cell | undefined;

  /** Opens the file, which is created if its folder exists, or `MEMORY`. */
  constructor(readonly path: string) {
    const options = { enableDoubleQuotedStringLiterals: true, timeout: this.#lockWaitMs };
    this.#native = this.guard(() => new DatabaseSync(path, options));
  }

  get inTransaction(): boolean {
    return this.#native.isTransaction;
  }

  get isIdle(): boolean {
    return !this.inTransaction && this.openReads.size === 0;
  }

  /** How long to wait for another connection's lock before failing. */
  set lockWaitMs(milliseconds: number) {
    if (milliseconds === this.#lockWaitMs) return;
    this.#native.exec(`PRAGMA busy_timeout = ${milliseconds}`);
    this.#lockWaitMs = milliseconds;
  }

  guard<T>(operation: () => T): T {
    try {
      return operation();
    } catch (thrown) {
      // An error can roll a transaction back, and its changes to the schema with it.
      this.forgetSchema();
      if (thrown instanceof ShellError || thrown instanceof Halt) throw thrown;
      throw sqliteError(thrown as Error, this.path, this.#lockWaitMs);
    }
  }

  /** Compiles one statement. */
  prepare(sql: string): Statement {
    return this.guard(() => new Statement(this, this.#native.prepare(sql)));
  }

  /** As `prepare`, for a statement that is run to its end each time, and so can be shared. */
  cached(sql: string): Statement {
    if (sql.length > LONGEST_CACHED_SQL) return this.prepare(sql);
    let statement = this.#statements.get(sql);
    if (statement === undefined) {
      if (this.#statements.size >= CACHED_STATEMENTS) this.#statements.clear();
      this.#statements.set(sql, statement = this.prepare(sql));
    }
    return statement;
  }

  run(sql: string, ...cells: Cell[]): void {
    this.cached(sql).run(cells);
  }

  all(sql: string, ...cells: Cell[]): Cell[][] {
    return this.cached(sql).all(cells);
  }

  /** The first cell of the first row; `undefined` without rows. */
  scalar(sql: string, ...cells: Cell[]): Cell | undefined {
    return this.cached(sql).first(cells)?.[0];
  }

  /** Runs statements that take no parameters. Any that may change the schema must come this way. */
  exec(sql: string): void {
    this.finishReads();
    this.forgetSchema();
    this.guard(() => this.#native.exec(sql));
  }

  /** Memoises work that depends only on the schema, until any connection changes that. */
  remember<T>(key: string | object, work: () => T): T {
    const version = this.path === MEMORY ? undefined : this.scalar("PRAGMA schema_version");
    if (version !== this.#schemaVersion) {
      // SQLite compiles against the schema that it last saw, until a statement reads the file.
      this.all("SELECT 1 FROM sqlite_schema LIMIT 1");
      this.forgetSchema();
      this.#schemaVersion = version;
    }
    let result = this.#remembered.get(key) as T | undefined;
    if (result === undefined) {
      if (this.#remembered.size >= CACHED_STATEMENTS) this.forgetSchema();
      this.#remembered.set(key, result = work());
    }
    return result;
  }

  forgetSchema(): void {
    if (this.#remembered.size > 0) this.#remembered.clear();
  }

  /** Defines an SQL function. It must not throw: that hangs `node:sqlite`. */
  define(name: string, body: (...cells: Cell[]) => Cell): void {
    this.#native.function(name, { varargs: true, useBigIntArguments: true }, body);
  }

  /** Called before each write, so that a stream never sees changes made while it is read. */
  finishReads(): void {
    if (this.openReads.size > 0) this.openReads.forEach((read) => read.finish());
  }

  /** Left until the first write, because it reads the schema and so may wait for a lock. */
  prepareToWrite(): void {
    this.finishReads();
    if (this.#isDurable || this.inTransaction) return;
    // Deleting the journal is what commits, and only EXTRA waits for that to reach the disk.
    this.exec("PRAGMA synchronous = EXTRA");
    this.#isDurable = true;
  }

  /** Does the work, failing at once on any lock. */
  withoutWaiting(work: () => void): void {
    this.#native.exec("PRAGMA busy_timeout = 0");
    try {
      work();
    } finally {
      this.#native.exec(`PRAGMA busy_timeout = ${this.#lockWaitMs}`);
    }
  }

  /** Does all of the work or none, holding the write lock throughout. It nests. */
  transaction<T>(work: () => T): T {
    if (this.inTransaction) {
      return this.#between(
        "SAVEPOINT nook",
        work,
        "RELEASE nook",
        "ROLLBACK TO nook; RELEASE nook",
      );
    }
    this.prepareToWrite();
    return this.#between("BEGIN IMMEDIATE", work, "COMMIT", "ROLLBACK");
  }

  /** Runs several reads against one state of the database. */
  snapshot<T>(work: () => T): T {
    return this.inTransaction ? work() : this.#between("BEGIN", work, "COMMIT", "ROLLBACK");
  }

  #between<T>(begin: string, work: () => T, commit: string, rollback: string): T {
    this.run(begin);
    try {
      const result = work();
      this.run(commit);
      return result;
    } catch (thrown) {
      // Some failures, such as a full disk, have rolled back already.
      if (this.inTransaction) this.exec(rollback);
      throw thrown;
    }
  }

  close(): void {
    this.openReads.forEach((read) => read.close());
    if (this.#native.isOpen) this.#native.close();
  }
}
