import { durationText, ShellError } from "../protocol/mod.ts";

/** SQLite's primary result codes, as far as nook tells them apart. */
const BUSY = 5, READ_ONLY = 8, IO = 10, CORRUPT = 11, FULL = 13, CANT_OPEN = 14;
const CONSTRAINT = 19, MISMATCH = 20, NOT_A_DATABASE = 26;

const FILE_FAULTS: Readonly<Record<number, readonly [message: string, help: string]>> = {
  [READ_ONLY]: ["The database is read-only.", "Both the file and its folder must be writable."],
  [IO]: ["The database could not be read or written.", "Check that the disk is not full."],
  [CORRUPT]: ["The database is corrupt.", "`.recover` in the sqlite3 shell may rescue its data."],
  [FULL]: ["The database or its disk is full.", "Nothing was changed. Free some space."],
  [CANT_OPEN]: ["Can't open the database.", "Check that its folder exists and is writable."],
  [NOT_A_DATABASE]: ["The file is not a SQLite database.", "It was left as it is."],
};

export class SqliteError extends ShellError {
  /** SQLite's own words. */
  reason = "";
  /** Whether a row's values are at fault, rather than the statement or the file. */
  isAboutValues = false;
}

/** `node:sqlite` leaves the code off some errors, but SQLite's words for these are fixed. */
const CODES_BY_WORDS = [
  [BUSY, "database is locked"],
  [READ_ONLY, "attempt to write a readonly database"],
  [IO, "disk I/O error"],
  [CORRUPT, "database disk image is malformed"],
  [FULL, "database or disk is full"],
  [CANT_OPEN, "unable to open database"],
  [NOT_A_DATABASE, "file is not a database"],
] as const;

function primaryCode({ errcode, message }: Error & { errcode?: number }): number {
  if (errcode !== undefined) return errcode & 0xff;
  return CODES_BY_WORDS.find(([, words]) => message.startsWith(words))?.[0] ?? 0;
}

export function sqliteError(cause: Error, path: string, lockWaitMs: number): SqliteError {
  const primary = primaryCode(cause);
  const [message, help] = primary === BUSY
    ? [
      "The database is locked.",
      `Waited ${durationText(lockWaitMs * 1e6)} for another connection to finish. ` +
      "Set $env.NOOK_LOCK_TIMEOUT to wait longer.",
    ]
    : FILE_FAULTS[primary] ?? [];
  const reason = primary === CANT_OPEN ? cause.message.replace(`: ${path}`, "") : cause.message;
  const error = message === undefined
    ? new SqliteError("nu::shell::error", `SQLite error: ${reason}`, { label: reason })
    : new SqliteError("nu::shell::error", message, { label: `${path}: ${reason}`, help });
  error.reason = reason;
  error.isAboutValues = primary === CONSTRAINT || primary === MISMATCH;
  return error;
}
