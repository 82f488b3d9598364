/** Stable sorts of positions by keys of one kind, which need no call for each comparison. */
import { compareStrings } from "../../protocol/mod.ts";

/** Under this many positions, comparing is quicker than counting. */
export const RADIX_MINIMUM = 192;
/** Strings that agree this far are compared instead, which bounds the recursion. */
const DEEPEST_PREFIX = 96;
/** One more than the number of UTF-16 units: 0 stands for the end of the string. */
const UNIT_BASE = 0x10001;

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

/** Sorts `order` by the code points of `texts[order[i]]`, three UTF-16 units at a time. */
export function sortByTexts(order: Uint32Array, texts: readonly string[], depth = 0): void {
  if (order.length < RADIX_MINIMUM || depth > DEEPEST_PREFIX) {
    order.sort((a, b) => compareStrings(texts[a]!, texts[b]!));
    return;
  }
  const keys = new Float64Array(order.length);
  for (let i = 0; i < order.length; i++) {
    const text = texts[order[i]!]!;
    keys[i] = (unitOf(text, depth) * UNIT_BASE + unitOf(text, depth + 1)) * UNIT_BASE +
      unitOf(text, depth + 2);
  }
  sortByNumbers(order, keys);
  forEachRun(order, (a, b) => keys[a] === keys[b], (run) => {
    if (texts[run[0]!]!.length >= depth + 3) sortByTexts(run, texts, depth + 3);
  });
}

/** Surrogates move to the top, where the code points that they stand for belong. */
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
