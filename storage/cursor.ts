/**
 * Reads a query's rows exactly and on demand. `node:sqlite`'s own iterator hides errors, cuts text
 * at a NUL and is slow, while arguments to an SQL function suffer none of that. So the query is
 * wrapped in one that hands each row to a function, pauses when that has a batch, and ends with a
 * row that proves it ran to its end.
 */
import { checkInterrupt, shellError } from "../protocol/mod.ts";
import type { Cell, Database, OpenRead, Statement } from "./sqlite.ts";

/** A result of up to this many cells is read whole at once. */
const FIRST_BATCH_CELLS = 16_384;
/** Few enough that the garbage collector seldom finds them still in use. */
const BATCH_CELLS = 2048;
const BATCH_BYTES = 4 << 20;
/** SQLite passes at most 1,000 arguments to a function. */
const ARGUMENTS = 500;

const equipped = new WeakSet<Database>();
let batch: Cell[] = [];
let batchBytes = 0;
let batchLimit = 0;
let isDiscarding = false;

function take(...cells: Cell[]): Cell {
  if (isDiscarding) return 0;
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i] as Cell;
    batch.push(cell);
    if (typeof cell === "string" || cell instanceof Uint8Array) batchBytes += cell.length;
  }
  return batch.length >= batchLimit || batchBytes >= BATCH_BYTES ? 1 : 0;
}

function startBatch(limit: number): Cell[] {
  batchBytes = 0;
  batchLimit = limit;
  return batch = [];
}

/** An SQL expression that hands over these ones' values, and is true once the batch is full. */
export function taking(database: Database, expressions: readonly string[]): string {
  if (!equipped.has(database)) database.define("nook_take", take);
  equipped.add(database);
  const calls = [];
  for (let i = 0; i < expressions.length; i += ARGUMENTS) {
    calls.push(`nook_take(${expressions.slice(i, i + ARGUMENTS)})`);
  }
  return calls.join(" + ");
}

/** Runs a statement to its end, and gives every cell that it handed over. */
export function takenBy(statement: Statement, parameters: readonly Cell[]): Cell[] {
  const cells = startBatch(Infinity);
  statement.all(parameters);
  return cells;
}

/**
 * Compiles one SELECT or VALUES statement, whose rows have `width` cells, in its wrapper. The
 * wrapper's rows are 1 for a full batch and 0 for the end.
 */
export function prepareWrapped(database: Database, sql: string, width: number): Statement {
  const names = Array.from({ length: width }, (_, i) => `c${i}`);
  // The OFFSET stops SQLite merging the two queries, which would call the function before sorting.
  return database.prepare(
    `WITH nook_rows(${names}) AS (${sql}\n) ` +
      `SELECT 1 FROM (SELECT * FROM nook_rows LIMIT -1 OFFSET 0) WHERE ${
        taking(database, names)
      } ` +
      "UNION ALL SELECT 0",
  );
}

/** Every cell of a wrapped query, more cheaply than a cursor can; `undefined` if they are many. */
export function readIfSmall(wrapped: Statement, parameters: readonly Cell[]): Cell[] | undefined {
  const cells = startBatch(FIRST_BATCH_CELLS);
  return wrapped.first(parameters)?.[0] === 0n ? cells : undefined;
}

export class Cursor implements OpenRead {
  readonly #statement: Statement;
  readonly #pauses: Iterator<Cell[]>;
  /** Batches read ahead of time, the next one last. */
  readonly #ready: Cell[][] = [];
  #failure: unknown;
  #limit = FIRST_BATCH_CELLS;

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

  /** Whether the database is still as the query found it, and is being kept so. */
  get isOpen(): boolean {
    return this.database.openReads.has(this);
  }

  /** Whether `next` has nothing more to give. */
  get isDone(): boolean {
    return !this.isOpen && this.#ready.length === 0 && !this.#failure;
  }

  /** The cells of some rows, end to end; `undefined` after the last. */
  next(): Cell[] | undefined {
    if (this.isOpen) return this.#fetch();
    if (this.#ready.length === 0 && this.#failure) throw this.#failure;
    return this.#ready.pop();
  }

  #fetch(): Cell[] {
    checkInterrupt();
    const cells = startBatch(this.#limit);
    this.#limit = BATCH_CELLS;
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
      while (this.isOpen) this.#ready.push(this.#fetch());
    } catch (thrown) {
      this.#failure = thrown;
      this.close();
    }
    this.#ready.reverse();
  }

  close(): void {
    if (this.database.openReads.delete(this)) this.#pauses.return?.();
  }
}
