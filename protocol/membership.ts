import { valuesEqual } from "./compare.ts";
import { factsOf, type ItemIndex, LONG_LIST } from "./list_facts.ts";
import type { List, Value } from "./value.ts";

const SEARCHES_BEFORE_INDEX = 16;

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

function indexOf(list: List): ItemIndex | undefined {
  const facts = factsOf(list);
  facts.searches = (facts.searches ?? 0) + 1;
  if (facts.searches <= SEARCHES_BEFORE_INDEX) return undefined;
  const index = facts.index ??= { length: 0, plain: new Set(), others: [] };
  for (; index.length < list.length; index.length++) {
    const item = list[index.length]!;
    if (typeof item === "object") index.others.push(item);
    else index.plain.add(item);
  }
  return index;
}
