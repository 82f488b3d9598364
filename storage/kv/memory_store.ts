import type { Entry, Store } from "./store.ts";

/** Ordered by a count: deleting and re-adding one key of a large Map gets slower each time. */
interface NumberedEntry extends Entry {
  readonly order: number;
}

interface Table {
  readonly name: string;
  readonly entries: Map<string, NumberedEntry>;
}

function isLive({ expiresAt }: Entry): boolean {
  return expiresAt === undefined || expiresAt > Date.now();
}

/** The store of a program that has no session. */
export class MemoryStore implements Store {
  readonly #tables = new Map<string, Table>();
  #writes = 0;

  #entries(table: string): Map<string, NumberedEntry> | undefined {
    return this.#tables.get(table.toLowerCase())?.entries;
  }

  get(table: string, key: string): Entry | undefined {
    const entry = this.#entries(table)?.get(key);
    return entry !== undefined && isLive(entry) ? entry : undefined;
  }

  list(table: string, prefix: string): Entry[] {
    const entries = [...this.#entries(table)?.values() ?? []];
    return entries.filter((entry) => isLive(entry) && entry.key.startsWith(prefix))
      .sort((a, b) => a.order - b.order);
  }

  set(table: string, { key, text, expiresAt, value }: Entry): void {
    let entries = this.#entries(table);
    if (entries === undefined) {
      this.#tables.set(table.toLowerCase(), { name: table, entries: entries = new Map() });
    }
    entries.set(key, { key, text, expiresAt, value, order: this.#writes++ });
  }

  setAll(table: string, entries: readonly Entry[]): void {
    for (const entry of entries) this.set(table, entry);
  }

  drop(table: string, key: string): Entry | undefined {
    const entry = this.get(table, key);
    this.#entries(table)?.delete(key);
    return entry;
  }

  clear(table: string): void {
    this.#entries(table)?.clear();
  }

  tables(): string[] {
    return [...this.#tables.values()]
      .filter(({ entries }) => entries.values().some(isLive))
      .map(({ name }) => name);
  }

  exclusively<T>(work: () => T): T {
    return work();
  }
}
