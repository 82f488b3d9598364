/** One connection to each database file, so that a transaction lasts from one command to the next. */
import {
  Duration,
  type Environment,
  incorrectValue,
  parentOf,
  type Resource,
} from "../protocol/mod.ts";
import { statOf, withPath } from "../system/files.ts";
import { writeStderr } from "../system/stdio.ts";
import { Database, DEFAULT_LOCK_WAIT_MS } from "./sqlite.ts";

/** Past this many, idle connections are closed, so that a loop over files can't run out of them. */
const KEPT = 32;
const LONGEST_WAIT_MS = 2 ** 31 - 1;

/** Tells a file from one that has since taken its name. */
function identityOf(path: string): string | undefined {
  const info = statOf(path);
  return info && (info.ino ? `${info.dev}:${info.ino}` : path);
}

/** A file that can't be reached is an error, not an empty store. */
function exists(path: string): boolean {
  return withPath(path, undefined, () => {
    try {
      Deno.statSync(path);
      return true;
    } catch (error) {
      if (error instanceof Deno.errors.NotFound) return false;
      throw error;
    }
  });
}

function lockWaitMs(env: Environment): number {
  const setting = env.get("NOOK_LOCK_TIMEOUT") ?? "";
  if (setting === "") return DEFAULT_LOCK_WAIT_MS;
  const found = /^(\d+(?:\.\d+)?) ?(ms|sec|min|)$/.exec(String(setting));
  const scale = found?.[2] === "ms" ? 1 : found?.[2] === "min" ? 60_000 : 1000;
  const wait = setting instanceof Duration
    ? Number(setting.nanos) / 1e6
    : Number(found?.[1]) * scale;
  if (wait >= 0) return Math.min(Math.round(wait), LONGEST_WAIT_MS);
  throw incorrectValue("$env.NOOK_LOCK_TIMEOUT must be a duration, such as 30sec");
}

export class Connections {
  /** By the identity of the file, least recently used first. */
  readonly #open = new Map<string, Database>();

  /** The connection to the file, if there is one already. */
  known(path: string): Database | undefined {
    return this.#open.get(identityOf(path) ?? "");
  }

  /** Connects to the file; `undefined` if it doesn't exist. */
  existing(path: string, env: Environment): Database | undefined {
    return exists(path) ? this.connect(path, env) : undefined;
  }

  /** Connects to the file, creating it if need be. */
  connect(path: string, env: Environment): Database {
    const wait = lockWaitMs(env);
    const known = identityOf(path);
    const database = this.#open.get(known ?? "") ?? this.#add(path);
    const identity = known ?? identityOf(path) ?? path;
    this.#open.delete(identity);
    this.#open.set(identity, database);
    database.lockWaitMs = wait;
    return database;
  }

  /** As `connect`, but creates the folders too, and all for this user's eyes only. */
  connectPrivately(path: string, env: Environment): Database {
    if (statOf(path) === undefined) {
      withPath(path, undefined, () => {
        Deno.mkdirSync(parentOf(path), { recursive: true, mode: 0o700 });
        Deno.openSync(path, { create: true, append: true, mode: 0o600 }).close();
      });
    }
    return this.connect(path, env);
  }

  #add(path: string): Database {
    for (const [identity, database] of this.#open) {
      if (this.#open.size < KEPT) break;
      if (database.isIdle) this.#close(identity);
    }
    return new Database(path);
  }

  #close(identity: string): void {
    const database = this.#open.get(identity);
    if (database?.inTransaction) {
      writeStderr(`Warning: rolled back a transaction left open on ${database.path}\n`);
    }
    database?.close();
    this.#open.delete(identity);
  }

  disconnect(path: string): void {
    this.#close(identityOf(path) ?? path);
  }

  /** Removes a file that connecting created, unless anyone has written to it or is about to. */
  removeIfEmpty(path: string): void {
    const database = this.known(path);
    if (database === undefined || !database.isIdle) return;
    const identity = identityOf(path)!;
    try {
      database.withoutWaiting(() => database.exec("BEGIN IMMEDIATE"));
      if (statOf(path)?.size === 0) Deno.removeSync(path);
      database.exec("ROLLBACK");
    } catch {
      // It is in use, or can't be removed. An empty file does no harm.
    }
    database.close();
    this.#open.delete(identity);
  }

  close(): void {
    for (const identity of this.#open.keys()) this.#close(identity);
  }
}

export const connections: Resource<Connections> = {
  open: () => new Connections(),
  close: (pool) => pool.close(),
};
