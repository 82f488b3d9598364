/** Stable sorts of positions by keys of one kind, which need no call for each comparison. */
import { compareStrings } from "../../protocol/mod.ts";

/** Under this many numbers, or strings, moving each into place is quicker than counting. */
const [FEW_NUMBERS, FEW_TEXTS] = [64, 12];
/** Strings that are still tied after this many splits are compared, which bounds the recursion. */
const MOST_SPLITS = 96;
/** Characters that lie this close together, as those of one alphabet do, each get a bucket. */
const MOST_BUCKETS = 512;

/** Sorts `order`, and `keys` with it: `keys[i]` belongs to `order[i]`, and is neither NaN nor -0. */
export function sortByNumbers(order: Uint32Array, keys: Float64Array): void {
  let sorted = 1;
  while (sorted < keys.length && keys[sorted - 1]! <= keys[sorted]!) sorted++;
  if (sorted < keys.length) (keys.length < FEW_NUMBERS ? insertEach : sortByBytes)(order, keys);
}

function insertEach(order: Uint32Array, keys: Float64Array): void {
  for (let i = 1; i < keys.length; i++) {
    const position = order[i]!;
    const key = keys[i]!;
    let at = i;
    for (; at > 0 && keys[at - 1]! > key; at--) {
      order[at] = order[at - 1]!;
      keys[at] = keys[at - 1]!;
    }
    order[at] = position;
    keys[at] = key;
  }
}

const byteStarts = new Int32Array(256);

function sortByBytes(order: Uint32Array, keys: Float64Array): void {
  const { length } = order;
  let from: Batch = {
    order,
    keys,
    bytes: new Uint8Array(keys.buffer, keys.byteOffset, length * 8),
  };
  const spare = new ArrayBuffer(length * 12);
  let to: Batch = {
    order: new Uint32Array(spare, length * 8),
    keys: new Float64Array(spare, 0, length),
    bytes: new Uint8Array(spare),
  };
  for (let place = 0; place < 8; place++) {
    if (distribute(from, to, place)) [from, to] = [to, from];
  }
  order.set(from.order);
  keys.set(from.keys);
}

interface Batch {
  readonly order: Uint32Array;
  readonly keys: Float64Array;
  /** The memory of `keys`. */
  readonly bytes: Uint8Array;
}

/** Orders by one byte of the keys. If they all agree in it, it does nothing and says so. */
function distribute({ order, keys, bytes }: Batch, to: Batch, place: number): boolean {
  const { length } = order;
  const first = digitOf(bytes, 0, place);
  let alike = 1;
  while (alike < length && digitOf(bytes, alike, place) === first) alike++;
  if (alike === length) return false;
  const starts = byteStarts.fill(0);
  for (let i = 0; i < length; i++) starts[digitOf(bytes, i, place)]!++;
  for (let digit = 0, start = 0; digit < 256; digit++) {
    const count = starts[digit]!;
    starts[digit] = start;
    start += count;
  }
  const { order: movedOrder, keys: movedKeys } = to;
  for (let i = 0; i < length; i++) {
    const target = starts[digitOf(bytes, i, place)]!++;
    movedOrder[target] = order[i]!;
    movedKeys[target] = keys[i]!;
  }
  return true;
}

/** A byte of a little-endian double, flipped so that the bytes order as the numbers do. */
function digitOf(bytes: Uint8Array, index: number, place: number): number {
  const byte = bytes[index * 8 + place]!;
  if (bytes[index * 8 + 7]! >= 0x80) return byte ^ 0xff;
  return place === 7 ? byte ^ 0x80 : byte;
}

/** Sorts `order` by the code points of `texts[order[i]]`, one UTF-16 unit at a time. */
export function sortByTexts(order: Uint32Array, texts: readonly string[]): void {
  new TextSorter(order, texts).sort(0, order.length, 0, 0);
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
  sort(from: number, to: number, depth: number, splits: number): void {
    if (to - from < FEW_TEXTS) return this.#insertEach(from, to, depth);
    const { order, texts } = this;
    const units = this.#units;
    depth = this.#sharedLength(from, to, depth);
    let least = 0x10000;
    let most = 0;
    for (let i = from; i < to; i++) {
      const unit = units[i] = unitOf(texts[order[i]!]!, depth);
      if (unit < least) least = unit;
      if (unit > most) most = unit;
    }
    if (splits > MOST_SPLITS || most - least >= MOST_BUCKETS) {
      order.subarray(from, to).sort((a, b) => compareStrings(texts[a]!, texts[b]!, depth));
      return;
    }
    if (least < most) this.#distribute(from, to, least, most - least + 1);
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && units[end] === units[start]) end++;
      if (end - start > 1 && units[start] !== 0) this.sort(start, end, depth + 1, splits + 1);
    }
  }

  /** Reaching a string misses the processor's cache, so a long shared start is passed in one visit. */
  #sharedLength(from: number, to: number, depth: number): number {
    const first = this.texts[this.order[from]!]!;
    let shared = first.length;
    for (let i = to - 1; i > from && shared > depth; i--) {
      const text = this.texts[this.order[i]!]!;
      const end = Math.min(shared, text.length);
      for (shared = depth; shared < end; shared++) {
        if (text.charCodeAt(shared) !== first.charCodeAt(shared)) break;
      }
    }
    return shared;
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
