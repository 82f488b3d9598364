/** Nushell's sort order. Each key is worked out once, and only for items that are still tied. */
import {
  coerceText,
  compareValues,
  DateTime,
  Duration,
  Filesize,
  Float,
  Glob,
  type List,
  numberOf,
  type Value,
} from "../../protocol/mod.ts";
import { forEachRun, sortByNumbers, sortByTexts } from "./radix_sort.ts";

/** Under this many items, comparing them is quicker than making numbers of their keys. */
const RADIX_MINIMUM = 48;

export type Criterion =
  | { readonly key: (item: Value) => Value }
  | { readonly precedes: (a: Value, b: Value) => boolean };

export interface SortOptions {
  readonly reverse?: boolean;
  readonly "ignore-case"?: boolean;
  readonly natural?: boolean;
}

const itself = (item: Value) => item;

/** A stable sort, by the items themselves unless criteria are given. */
export function sortValues(
  items: List,
  options: SortOptions = {},
  criteria: readonly Criterion[] = [{ key: itself }],
): Value[] {
  const order = positions(items.length);
  const sortLevel = (run: Uint32Array, level: number): void => {
    const criterion = criteria[level]!;
    if ("precedes" in criterion) {
      return mergeSort(run, (a, b) => criterion.precedes(items[a]!, items[b]!));
    }
    const keys = keysOf(items, run, criterion.key, options["ignore-case"] ?? false);
    const compare = options.natural ? compareNaturally : compareTotally;
    const ranked = orderOf(keys, compare);
    const before = run.slice();
    for (let i = 0; i < run.length; i++) run[i] = before[ranked[i]!]!;
    if (level + 1 === criteria.length) return;
    const areTied = (a: number, b: number) => !compare(keys[ranked[a]!]!, keys[ranked[b]!]!);
    forEachRun(run, areTied, (tied) => sortLevel(tied, level + 1));
  };
  if (items.length > 1) sortLevel(order, 0);
  if (options.reverse) order.reverse();
  const sorted: Value[] = new Array(items.length);
  for (let i = 0; i < order.length; i++) sorted[i] = items[order[i]!]!;
  return sorted;
}

function keysOf(items: List, run: Uint32Array, key: (item: Value) => Value, folds: boolean): List {
  if (key === itself && !folds && run.length === items.length) return items;
  const keys: Value[] = new Array(run.length);
  for (let i = 0; i < run.length; i++) {
    keys[i] = folds ? foldCase(key(items[run[i]!]!)) : key(items[run[i]!]!);
  }
  return keys;
}

function positions(length: number): Uint32Array {
  const order = new Uint32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  return order;
}

/** Asks only whether a later item precedes an earlier one, so `<` keeps ties in their order. */
function mergeSort(order: Uint32Array, precedes: (a: number, b: number) => boolean): void {
  if (order.length < 2) return;
  const left = order.slice(0, order.length >>> 1);
  mergeSort(left, precedes);
  mergeSort(order.subarray(left.length), precedes);
  for (let i = 0, j = left.length, next = 0; i < left.length; next++) {
    order[next] = j < order.length && precedes(order[j]!, left[i]!) ? order[j++]! : left[i++]!;
  }
}

/** A string with differences of case removed, by which `ß` is `ss`; other values stay the same. */
export function foldCase(value: Value): Value {
  const text = value instanceof Glob ? value.pattern : value;
  if (typeof text !== "string") return value;
  const lower = text.toLowerCase();
  return /[^ -~]/.test(text) ? lower.toUpperCase().toLowerCase().replaceAll("ς", "σ") : lower;
}

/** `compareValues`, with NaN after every other number. */
function compareTotally(a: Value, b: Value): number {
  const order = compareValues(a, b);
  if (!Number.isNaN(order)) return order;
  return Number(Number.isNaN(numberOf(a))) - Number(Number.isNaN(numberOf(b)));
}

function orderOf(keys: List, compare: (a: Value, b: Value) => number): Uint32Array {
  const order = positions(keys.length);
  if (keys.length >= RADIX_MINIMUM && compare === compareTotally) {
    if (keys.every((key) => typeof key === "string")) {
      sortByTexts(order, keys);
      return order;
    }
    const magnitudes = magnitudesOf(keys);
    if (magnitudes !== undefined) {
      sortByNumbers(order, magnitudes);
      if (!isExact(magnitudes)) settleTies(order, magnitudes, keys);
      return order;
    }
  }
  // Unlike a typed array's sort, an array's gains from stretches that are in order already.
  const sorted = keys.map((_, i) => i).sort((a, b) => compare(keys[a]!, keys[b]!));
  for (let i = 0; i < order.length; i++) order[i] = sorted[i]!;
  return order;
}

/** The keys as doubles, which may round them, if they are all of one kind. */
function magnitudesOf(keys: List): Float64Array | undefined {
  const [first] = keys;
  const magnitudes = new Float64Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const magnitude = magnitudeOf(keys[i]!, first!);
    if (magnitude === undefined || Number.isNaN(magnitude)) return undefined;
    magnitudes[i] = magnitude;
  }
  return magnitudes;
}

function magnitudeOf(key: Value, like: Value): number | undefined {
  if (like instanceof Filesize) return key instanceof Filesize ? Number(key.bytes) : undefined;
  if (like instanceof Duration) return key instanceof Duration ? Number(key.nanos) : undefined;
  if (like instanceof DateTime) return key instanceof DateTime ? Number(key.epochNanos) : undefined;
  // Adding zero makes -0 the same as 0.
  return key instanceof Float ? key.value + 0 : numberOf(key);
}

/** Whether the sorted magnitudes are all small enough to tell any two ints apart. */
function isExact(magnitudes: Float64Array): boolean {
  return Math.max(-magnitudes[0]!, magnitudes.at(-1)!) <= Number.MAX_SAFE_INTEGER;
}

/** Orders keys that differ by less than their magnitudes show. */
function settleTies(order: Uint32Array, magnitudes: Float64Array, keys: List): void {
  const precedes = (a: number, b: number) => compareValues(keys[a]!, keys[b]!) < 0;
  const areTied = (a: number, b: number) => magnitudes[a] === magnitudes[b];
  if (order.some((at, i) => i > 0 && areTied(i - 1, i) && precedes(at, order[i - 1]!))) {
    forEachRun(order, areTied, (tied) => mergeSort(tied, precedes));
  }
}

function compareNaturally(a: Value, b: Value): number {
  if (typeof a === "string" && typeof b === "string") return compareWithNumerals(a, b);
  const isTextual = (value: Value) =>
    typeof value === "string" || value instanceof Glob || numberOf(value) !== undefined;
  if (!isTextual(a) || !isTextual(b)) return compareTotally(a, b);
  return compareWithNumerals(coerceText(a), coerceText(b));
}

/** Runs of digits compare as numbers. Where all else is equal, fewer leading zeros come first. */
export function compareWithNumerals(a: string, b: string): number {
  let i = 0;
  let j = 0;
  let padding = 0;
  let followsNumeral = false;
  while (i < a.length && j < b.length) {
    const endA = numeralEnd(a, i);
    const endB = endA > i ? numeralEnd(b, j) : j;
    if (endB > j) {
      padding ||= (endA - i) - (endB - j);
      i = zerosEnd(a, i, endA);
      j = zerosEnd(b, j, endB);
      let order = (endA - i) - (endB - j);
      while (order === 0 && i < endA) order = a.charCodeAt(i++) - b.charCodeAt(j++);
      if (order !== 0) return order;
      followsNumeral = true;
    } else if (a.charCodeAt(i) === b.charCodeAt(j)) {
      i++;
      j++;
      followsNumeral = false;
    } else {
      const x = a.codePointAt(i)!;
      const y = b.codePointAt(j)!;
      // As in Nushell, a wide character after a number precedes a separator: 1點 before 1-2點.
      return followsNumeral && (x > 0xff) !== (y > 0xff) ? y - x : x - y;
    }
  }
  return (a.length - i) - (b.length - j) || padding;
}

function numeralEnd(text: string, index: number): number {
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x30 || code > 0x39) break;
  }
  return index;
}

function zerosEnd(text: string, start: number, end: number): number {
  while (start < end && text.charCodeAt(start) === 0x30) start++;
  return start;
}
