/** What the kv commands ask of a store. */
import type { Value } from "../../protocol/mod.ts";

export interface Entry {
  readonly key: string;
  /** NUON. */
  readonly text: string;
  /** When it lapses, in milliseconds since 1970. */
  readonly expiresAt: number | undefined;
  /** What the text reads as, once that is known, so that a store in memory reads it only once. */
  value?: Value;
}

/** When the first of the entries lapses; `Infinity` if none will. */
export function soonestExpiry(entries: readonly Entry[]): number {
  return entries.reduce((time, { expiresAt }) => Math.min(time, expiresAt ?? time), Infinity);
}

/** Entries that have lapsed are never returned. Table names match in any case. */
export interface Store {
  get(table: string, key: string): Entry | undefined;
  /** The entries whose keys start with `prefix`, least recently set first. */
  list(table: string, prefix: string): Entry[];
  set(table: string, entry: Entry): void;
  /** Sets all the entries or none. */
  setAll(table: string, entries: readonly Entry[]): void;
  /** Removes a key, and gives what it held. */
  drop(table: string, key: string): Entry | undefined;
  clear(table: string): void;
  /** The tables that have any entry. */
  tables(): string[];
  /** Runs the work while no one else can write. */
  exclusively<T>(work: () => T): T;
}
