import { valuesEqual } from "./compare.ts";
import type { List, Value } from "./value.ts";

/** A list is indexed if it is at least this long, once it has been searched this often. */
const LONG_LIST = 48;
const SEARCHES_BEFORE_INDEX = 16;

interface Index {
  readonly length: number;
  /** Strings, ints and bools: one of these equals another only if it is identical. */
  readonly plain: Set<Value>;
  readonly others: Value[];
}

/** For each long list, its index, or else how many times it has been searched. */
const indexes = new WeakMap<List, Index | number>();

/** Whether some item equals the value. Asking a long list again and again takes constant time. */
export function listHas(list: List, value: Value): boolean {
  const index = list.length >= LONG_LIST && typeof value !== "object" ? indexOf(list) : undefined;
  if (index === undefined) return scan(list, value);
  return index.plain.has(value) || scan(index.others, value);
}

function scan(list: List, value: Value): boolean {
  for (let i = 0; i < list.length; i++) if (valuesEqual(value, list[i]!)) return true;
  return false;
}

function indexOf(list: List): Index | undefined {
  const known = indexes.get(list) ?? 0;
  // `++=` may have extended the list in place.
  if (typeof known === "object" && known.length === list.length) return known;
  if (typeof known === "object" || known < SEARCHES_BEFORE_INDEX) {
    indexes.set(list, typeof known === "object" ? 1 : known + 1);
    return undefined;
  }
  const index: Index = { length: list.length, plain: new Set(), others: [] };
  for (const item of list) {
    if (typeof item === "object") index.others.push(item);
    else index.plain.add(item);
  }
  indexes.set(list, index);
  return index;
}
