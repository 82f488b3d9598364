/** Up to this many names, a scan beats a hash table. */
const SCAN_LIMIT = 8;
const RECENT_SLOTS = 256;
const recent: (Columns | undefined)[] = new Array(RECENT_SLOTS).fill(undefined);

/**
 * The ordered, distinct field names of a record. Rows of one table share one instance, so work that
 * depends only on the names can be done once and reused while `row.columns` stays the same object.
 */
export class Columns {
  #positions: Map<string, number> | undefined;
  #byLowerCase: Map<string, string> | undefined;
  #extended: Columns | undefined;

  private constructor(readonly names: readonly string[]) {}

  /** Reuses a recent instance with the same names. `names` must be distinct, and is not copied. */
  static of(names: readonly string[]): Columns {
    const first = names[0] ?? "";
    const last = names[names.length - 1] ?? "";
    const hash = names.length * 61 + first.length * 7 + last.length * 17 +
      (first.charCodeAt(0) | 0) * 3 + (last.charCodeAt(last.length - 1) | 0) * 5;
    const slot = hash % RECENT_SLOTS;
    const known = recent[slot];
    return known?.hasNames(names) ? known : recent[slot] = new Columns(names);
  }

  hasNames(names: readonly string[]): boolean {
    const own = this.names;
    if (own.length !== names.length) return false;
    for (let i = 0; i < own.length; i++) if (own[i] !== names[i]) return false;
    return true;
  }

  /** The name's position, or -1. */
  indexOf(name: string): number {
    const names = this.names;
    if (names.length <= SCAN_LIMIT) {
      for (let i = 0; i < names.length; i++) if (names[i] === name) return i;
      return -1;
    }
    this.#positions ??= new Map(names.map((each, i) => [each, i]));
    return this.#positions.get(name) ?? -1;
  }

  /** The last name that is this one in some case. */
  nameIgnoringCase(name: string): string | undefined {
    this.#byLowerCase ??= new Map(this.names.map((each) => [each.toLowerCase(), each]));
    return this.#byLowerCase.get(name.toLowerCase());
  }

  /** These columns and then `name`, which must be new. */
  extend(name: string): Columns {
    if (this.#extended?.names[this.names.length] !== name) {
      this.#extended = Columns.of([...this.names, name]);
    }
    return this.#extended;
  }
}

/** Memoises work that depends only on a row's columns, for as long as they stay the same. */
export function perColumns<T>(plan: (columns: Columns) => T): (columns: Columns) => T {
  let seen: Columns | undefined;
  let planned: T;
  return (columns) => {
    if (columns !== seen) {
      planned = plan(columns);
      seen = columns;
    }
    return planned;
  };
}

/** Makes each name distinct, so that no column is lost: a second `v` becomes `v_2`. */
export function distinctNames(names: readonly string[]): readonly string[] {
  const taken = new Set(names);
  if (taken.size === names.length) return names;
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    if (count > 1) { while (taken.has(`${name}_${count}`)) count++; }
    counts.set(name, count);
    const distinct = count === 1 ? name : `${name}_${count}`;
    taken.add(distinct);
    return distinct;
  });
}
