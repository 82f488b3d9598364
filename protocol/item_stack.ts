import type { Value } from "./value.ts";

/**
 * The items of every list that a reader has begun and not finished. An array that is pushed to
 * keeps room for 16 more items, which triples the memory of small rows; one cut from here has none.
 */
export class ItemStack<T = Value> {
  /** Where a list that begins now will start. */
  height = 0;
  readonly #items: T[] = [];

  push(item: T): void {
    this.#items[this.height++] = item;
  }

  /** Removes the items from `start` on, and gives them. */
  popFrom(start: number): T[] {
    const list: T[] = new Array(this.height - start);
    for (let i = 0; i < list.length; i++) list[i] = this.#items[start + i]!;
    this.height = start;
    return list;
  }
}
