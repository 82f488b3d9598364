/** Stable sorts of positions by keys of one kind, which need no call for each comparison. */
import { compareStrings } from "../../protocol/mod.ts";

/** Under this many positions, comparing is quicker than counting. */
export const RADIX_MINIMUM = 192;
/** Strings that agree this far are compared instead, which bounds the recursion. */
const DEEPEST_PREFIX = 96;
/** Under this many strings, moving each into place is quicker still. */
const FEW_TEXTS = 12;
/** Characters that lie this close together, as those of one alphabet do, each get a bucket. */
const MOST_BUCKETS = 512;

/** Sorts `order`, and `keys` with it: `keys[i]` belongs to `order[i]`, and is neither NaN nor -0. */
export function sortByNumbers(order: Uint32Array, keys: Float64Array): void {
  const { length } = order;
  let from = { order, keys };
  let to: typeof from | undefined;
  const starts = new Uint32Array(256);
  for (let place = 0; place < 8; place++) {
    const bytes = new Uint8Array(from.keys.buffer, from.keys.byteOffset, length * 8);
    starts.fill(0);
    for (let i = 0; i < length; i++) starts[digitOf(bytes, i, place)]!++;
    if (starts.includes(length)) continue;
    for (let digit = 0, start = 0; digit < 256; digit++) {
      const count = starts[digit]!;
      starts[digit] = start;
      start += count;
    }
    to ??= { order: new Uint32Array(length), keys: new Float64Array(length) };
    for (let i = 0; i < length; i++) {
      const target = starts[digitOf(bytes, i, place)]!++;
      to.order[target] = from.order[i]!;
      to.keys[target] = from.keys[i]!;
    }
    [from, to] = [to, from];
  }
  order.set(from.order);
  keys.set(from.keys);
}

/** A byte of a little-endian double, flipped so that the bytes order as the numbers do. */
function digitOf(bytes: Uint8Array, index: number, place: number): number {
  const byte = bytes[index * 8 + place]!;
  if (bytes[index * 8 + 7]! >= 0x80) return byte ^ 0xff;
  return place === 7 ? byte ^ 0x80 : byte;
}

/** Sorts `order` by the code points of `texts[order[i]]`, one UTF-16 unit at a time. */
export function sortByTexts(order: Uint32Array, texts: readonly string[]): void {
  new TextSorter(order, texts).sort(0, order.length, 0);
}

class TextSorter {
  /** For each place in `order`, the unit by which it is being sorted. */
  readonly #units: Int32Array;
  readonly #moved: Uint32Array;
  readonly #starts = new Int32Array(MOST_BUCKETS + 1);

  constructor(private readonly order: Uint32Array, private readonly texts: readonly string[]) {
    this.#units = new Int32Array(order.length);
    this.#moved = new Uint32Array(order.length);
  }

  /** The texts from `from` up to `to` agree in their first `depth` units. */
  sort(from: number, to: number, depth: number): void {
    if (to - from < FEW_TEXTS) return this.#insertEach(from, to, depth);
    const { order, texts } = this;
    const units = this.#units;
    let least = 0x10000;
    let most = 0;
    for (let i = from; i < to; i++) {
      const unit = units[i] = unitOf(texts[order[i]!]!, depth);
      if (unit < least) least = unit;
      if (unit > most) most = unit;
    }
    if (depth > DEEPEST_PREFIX || most - least >= MOST_BUCKETS) {
      order.subarray(from, to).sort((a, b) => compareStrings(texts[a]!, texts[b]!, depth));
      return;
    }
    if (least < most) this.#distribute(from, to, least, most - least + 1);
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && units[end] === units[start]) end++;
      if (end - start > 1 && units[start] !== 0) this.sort(start, end, depth + 1);
    }
  }

  #distribute(from: number, to: number, least: number, buckets: number): void {
    const { order } = this;
    const units = this.#units;
    const moved = this.#moved;
    const starts = this.#starts.fill(0, 0, buckets + 1);
    for (let i = from; i < to; i++) starts[units[i]! - least + 1]!++;
    for (let bucket = 1; bucket < buckets; bucket++) starts[bucket]! += starts[bucket - 1]!;
    for (let i = from; i < to; i++) moved[from + starts[units[i]! - least]!++] = order[i]!;
    for (let i = from, bucket = 0; i < to; i++) {
      while (i - from >= starts[bucket]!) bucket++;
      order[i] = moved[i]!;
      units[i] = least + bucket;
    }
  }

  #insertEach(from: number, to: number, depth: number): void {
    const { order, texts } = this;
    for (let i = from + 1; i < to; i++) {
      const moving = order[i]!;
      let at = i;
      for (; at > from && compareStrings(texts[order[at - 1]!]!, texts[moving]!, depth) > 0; at--) {
        order[at] = order[at - 1]!;
      }
      order[at] = moving;
    }
  }
}

/** 0 is the end of the text. Surrogates move to the top, where their code points belong. */
function unitOf(text: string, index: number): number {
  if (index >= text.length) return 0;
  const unit = text.charCodeAt(index);
  return 1 + (unit < 0xd800 ? unit : unit < 0xe000 ? unit + 0x2000 : unit - 0x800);
}

/** Visits each stretch of two or more places in `order` that are tied. */
export function forEachRun(
  order: Uint32Array,
  areTied: (a: number, b: number) => boolean,
  visit: (run: Uint32Array) => void,
): void {
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && areTied(start, end)) end++;
    if (end - start > 1) visit(order.subarray(start, end));
  }
}
