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
import { compareWithNumerals } from "./natural_order.ts";
import { sortByNumbers } from "./number_sort.ts";
import { TextSorter } from "./text_sort.ts";

/** Under this many items, comparing them is quicker than making numbers of their keys. */
const RADIX_MINIMUM = 48;
/** Under this many, moving each into place is quicker still. */
const FEW = 12;

type Comparison = (a: Value, b: Value) => number;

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
  const sorted = sortedFrom(0, items, criteria, options);
  return options.reverse ? sorted.reverse() : sorted;
}

/** Sorts items that the criteria before `level` left tied. */
function sortedFrom(
  level: number,
  items: List,
  criteria: readonly Criterion[],
  options: SortOptions,
): Value[] {
  const compare = options.natural ? compareNaturally : compareTotally;
  for (; items.length > 1 && level < criteria.length; level++) {
    const criterion = criteria[level]!;
    if ("precedes" in criterion) {
      const order = positions(items.length);
      mergeSort(order, (a, b) => criterion.precedes(items[a]!, items[b]!));
      return inOrder(items, order);
    }
    const own = criterion.key === itself ? items : items.map((item) => criterion.key(item));
    const keys = options["ignore-case"] ? own.map(foldCase) : own;
    const { order, areTied } = (keys.length >= RADIX_MINIMUM && radixRanking(keys, compare)) ||
      comparedRanking(keys, compare);
    if (level + 1 === criteria.length) return inOrder(items, order);
    if (areTied(0, order.length - 1)) continue;
    const sorted = inOrder(items, order);
    forEachRun(sorted.length, areTied, (from, to) => {
      const run = sortedFrom(level + 1, sorted.slice(from, to), criteria, options);
      for (let i = from; i < to; i++) sorted[i] = run[i - from]!;
    });
    return sorted;
  }
  return items.slice();
}

function inOrder(items: List, order: ArrayLike<number>): Value[] {
  const sorted: Value[] = new Array(items.length);
  for (let i = 0; i < order.length; i++) sorted[i] = items[order[i]!]!;
  return sorted;
}

/** Visits each stretch of two or more places that are tied. */
function forEachRun(
  length: number,
  areTied: (a: number, b: number) => boolean,
  visit: (from: number, to: number) => void,
): void {
  for (let start = 0, end = 1; start < length; start = end++) {
    while (end < length && areTied(start, end)) end++;
    if (end - start > 1) visit(start, end);
  }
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

/** The keys' positions in their order, and a test of two places in that order. */
interface Ranking {
  readonly order: ArrayLike<number>;
  readonly areTied: (a: number, b: number) => boolean;
}

function rankingBy(order: ArrayLike<number>, keys: List, compare: Comparison): Ranking {
  return { order, areTied: (a, b) => !compare(keys[order[a]!]!, keys[order[b]!]!) };
}

function comparedRanking(keys: List, compare: Comparison): Ranking {
  const order = keys.map((_, i) => i);
  // Unlike a typed array's sort, an array's gains from stretches that are in order already.
  if (keys.length >= FEW) order.sort((a, b) => compare(keys[a]!, keys[b]!));
  else {
    for (let i = 1, at = 1; i < keys.length; at = ++i) {
      for (; at > 0 && compare(keys[order[at - 1]!]!, keys[i]!) > 0; at--) {
        order[at] = order[at - 1]!;
      }
      order[at] = i;
    }
  }
  return rankingBy(order, keys, compare);
}

/** `undefined` unless the keys are all strings, or all amounts of one kind. */
function radixRanking(keys: List, compare: Comparison): Ranking | undefined {
  const precedes = (a: number, b: number) => compare(keys[a]!, keys[b]!) < 0;
  if (keys.every((key) => typeof key === "string")) {
    const isSorted = keys.every((_, i) => i === 0 || !precedes(i, i - 1));
    if (isSorted) return rankingBy(positions(keys.length), keys, compare);
    const sorter = new TextSorter(keys, compare === compareNaturally);
    const order = sorter.sorted();
    const areTied = (a: number, b: number) => sorter.areTied(a, b);
    if (!sorter.isRough) return { order, areTied };
    settleTies(order, areTied, precedes);
    return rankingBy(order, keys, compare);
  }
  const magnitudes = compare === compareTotally ? magnitudesOf(keys) : undefined;
  if (magnitudes === undefined) return undefined;
  const order = positions(keys.length);
  sortByNumbers(order, magnitudes);
  if (!isExact(magnitudes)) settleTies(order, (a, b) => magnitudes[a] === magnitudes[b], precedes);
  return rankingBy(order, keys, compare);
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

/** Finishes a sort by stand-ins, which may be tied where the keys themselves are not. */
function settleTies(
  order: Uint32Array,
  areTied: (a: number, b: number) => boolean,
  precedes: (a: number, b: number) => boolean,
): void {
  forEachRun(order.length, areTied, (from, to) => {
    let settled = from + 1;
    while (settled < to && !precedes(order[settled]!, order[settled - 1]!)) settled++;
    if (settled < to) mergeSort(order.subarray(from, to), precedes);
  });
}

function compareNaturally(a: Value, b: Value): number {
  if (typeof a === "string" && typeof b === "string") return compareWithNumerals(a, b);
  const isTextual = (value: Value) =>
    typeof value === "string" || value instanceof Glob || numberOf(value) !== undefined;
  if (!isTextual(a) || !isTextual(b)) return compareTotally(a, b);
  return compareWithNumerals(coerceText(a), coerceText(b));
}
