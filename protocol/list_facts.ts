import type { List, Value } from "./value.ts";

/** Holds for the first `length` items. The engine may extend a list in place. */
interface Fact {
  length: number;
}

export interface ItemIndex extends Fact {
  /** Strings, ints and bools: one of these equals another only if it is identical. */
  readonly plain: Set<Value>;
  readonly others: Value[];
}

/** What has been worked out about a long list, so that a loop does not work it out every round. */
interface ListFacts {
  fits?: Fact & { readonly type: string };
  searches?: number;
  index?: ItemIndex;
}

const facts = new WeakMap<List, ListFacts>();

/** Shorter lists are not worth remembering. */
export const LONG_LIST = 48;

export function factsOf(list: List): ListFacts {
  return facts.getOrInsertComputed(list, () => ({}));
}

/** For the engine, when it replaces an item in place. */
export function forgetFacts(list: List): void {
  if (list.length >= LONG_LIST) facts.delete(list);
}
