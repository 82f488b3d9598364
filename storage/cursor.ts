/**
 * Reads a query's rows exactly and on demand. `node:sqlite`'s own iterator hides errors, cuts text
 * at a NUL and is slow, while arguments to an SQL function suffer none of that. So the query is
 * wrapped in one that hands each row to a function, pauses when that has a batch, and ends with a
 * row that proves it ran to its end.
 */
import { checkInterrupt, shellError } from "../protocol/mod.ts";
import type { Cell, Database, OpenRead, Statement } from "./sqlite.ts";

const BATCH_CELLS = 16_384;
const BATCH_BYTES = 4 << 20;
/** SQLite passes at most 1,000 arguments to a function. */
const ARGUMENTS = 500;

const equipped = new WeakSet<Database>();
let batch: Cell[] = [];
let batchBytes = 0;
let isDiscarding = false;

function take(...cells: Cell[]): Cell {
  if (isDiscarding) return 0;
  for (const cell of cells) {
    batch.push(cell);
    if (typeof cell === "string" || cell instanceof Uint8Array) batchBytes += cell.length;
  }
  return batch.length >= BATCH_CELLS || batchBytes >= BATCH_BYTES ? 1 : 0;
}

/** Compiles the query in its wrapper, whose rows are 1 for a full batch and 0 for the end. */
export function prepareWrapped(database: Database, sql: string, width: number): Statement {
  if (!equipped.has(database)) database.define("nook_take", take);
  equipped.add(database);
  const names = Array.from({ length: width }, (_, i) => `c${i}`);
  const calls = [];
  for (let i = 0; i < width; i += ARGUMENTS) {
    calls.push(`nook_take(${names.slice(i, i + ARGUMENTS)})`);
  }
  // The OFFSET stops SQLite merging the two queries, which would call the function before sorting.
  return database.prepare(
    `WITH nook_rows(${names}) AS (${sql}\n) ` +
      `SELECT 1 FROM (SELECT * FROM nook_rows LIMIT -1 OFFSET 0) WHERE ${calls.join(" + ")} ` +
      "UNION ALL SELECT 0",
  );
}

function startBatch(): Cell[] {
  batchBytes = 0;
  return batch = [];
}

/** Every cell of a wrapped query, more cheaply than a cursor can; `undefined` if they are many. */
export function readIfSmall(wrapped: Statement, parameters: readonly Cell[]): Cell[] | undefined {
  const cells = startBatch();
  return wrapped.first(parameters)?.[0] === 0n ? cells : undefined;
}

export class Cursor implements OpenRead {
  readonly #statement: Statement;
  readonly #pauses: Iterator<Cell[]>;
  #ready: Cell[][] = [];
  #failure: unknown;

  /** `sql` is one SELECT or VALUES statement, whose rows have `width` cells. */
  constructor(
    private readonly database: Database,
    sql: string,
    width: number,
    private readonly parameters: readonly Cell[] = [],
  ) {
    this.#statement = prepareWrapped(database, sql, width);
    this.#pauses = this.#statement.iterate(parameters);
    database.openReads.add(this);
  }

  /** Whether `next` has nothing more to give. */
  get isDone(): boolean {
    return !this.database.openReads.has(this) && this.#ready.length === 0 && !this.#failure;
  }

  /** The cells of some rows, end to end; `undefined` after the last. */
  next(): Cell[] | undefined {
    if (this.database.openReads.has(this)) return this.#fetch();
    if (this.#ready.length === 0 && this.#failure) throw this.#failure;
    return this.#ready.shift();
  }

  #fetch(): Cell[] {
    checkInterrupt();
    const cells = startBatch();
    const step = this.#pauses.next();
    if (step.done || step.value[0] === 0n) this.close();
    if (step.done) this.#fail();
    return cells;
  }

  /** The query stopped short. Running it again, in a way that reports errors, tells why. */
  #fail(): never {
    isDiscarding = true;
    try {
      this.database.withoutWaiting(() => this.#statement.all(this.parameters));
    } finally {
      isDiscarding = false;
    }
    throw shellError("error", "The query failed part-way.", { label: "a second try succeeded" });
  }

  finish(): void {
    try {
      while (this.database.openReads.has(this)) this.#ready.push(this.#fetch());
    } catch (thrown) {
      this.#failure = thrown;
      this.close();
    }
  }

  close(): void {
    if (this.database.openReads.delete(this)) this.#pauses.return?.();
  }
}
