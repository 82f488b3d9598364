/** Each function reduces a stream of values to one. */
import {
  compareValues,
  Duration,
  Filesize,
  Float,
  type Int,
  isInt,
  itemsOf,
  kindOf,
  type ListStream,
  numberOf,
  operate,
  outOfDomain,
  ShellError,
  truncateToInt,
  typeName,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { sortValues } from "../shared/sorting.ts";
import { ValueSet } from "../shared/value_set.ts";

function emptyInput(): ShellError {
  return outOfDomain("Empty input");
}

/** The count of bytes or nanoseconds, or the number itself. */
export function amountOf(value: Value): Int {
  if (isInt(value)) return value;
  if (value instanceof Float) return value.value;
  if (value instanceof Filesize) return value.bytes;
  if (value instanceof Duration) return value.nanos;
  if (value instanceof ShellError) throw value;
  throw unsupportedInput(value, "int, float, filesize, or duration");
}

function requireAlike(first: Value, other: Value): void {
  amountOf(other);
  const areNumbers = numberOf(first) !== undefined && numberOf(other) !== undefined;
  if (!areNumbers && kindOf(first) !== kindOf(other)) {
    throw unsupportedInput(other, typeName(first));
  }
}

export function sum(items: ListStream): Value {
  return addUp(items).total;
}

function addUp(items: ListStream): { total: Value; count: number } {
  let item = items.pull();
  if (item === undefined) throw emptyInput();
  const first = item;
  let count = 0;
  // Small whole amounts, then floats, add up unboxed; what is left takes the general path.
  let amount = 0;
  for (let next; (next = wholeAmount(item, first)) !== undefined; item = items.pull(), count++) {
    if (!Number.isSafeInteger(amount + next)) break;
    amount += next;
  }
  let total: Value = first instanceof Filesize
    ? new Filesize(amount)
    : first instanceof Duration
    ? new Duration(amount)
    : amount;
  if (item instanceof Float && typeof total === "number") {
    for (; item instanceof Float || isInt(item); item = items.pull(), count++) {
      amount += numberOf(item);
    }
    total = new Float(amount);
  }
  for (; item !== undefined; item = items.pull(), count++) {
    requireAlike(total, item);
    total = operate("+", total, item);
  }
  return { total, count };
}

/** An int, file size or duration as a double, if it is exact and of the same kind as `like`. */
function wholeAmount(item: Value | undefined, like: Value): number | undefined {
  if (typeof item === "number") return typeof like === "number" ? item : undefined;
  const amount = item instanceof Filesize
    ? like instanceof Filesize && item.bytes
    : item instanceof Duration && like instanceof Duration && item.nanos;
  return typeof amount === "number" ? amount : undefined;
}

export function product(items: ListStream): Value {
  let total: Value | undefined;
  items.forEach((item) => {
    if (item instanceof ShellError) throw item;
    if (numberOf(item) === undefined) throw unsupportedInput(item, "int or float");
    total = operate("*", total ?? 1, item);
  });
  if (total === undefined) throw emptyInput();
  return total;
}

export function average(items: ListStream): Value {
  const { total, count } = addUp(items);
  return operate("/", total, count);
}

/** The greatest item if `direction` is 1, the least if it is -1. */
export function extreme(items: ListStream, direction: 1 | -1): Value {
  let best: Value | undefined;
  items.forEach((item) => {
    if (item instanceof ShellError) throw item;
    if (best === undefined || compareValues(item, best) * direction > 0) best = item;
  });
  if (best === undefined) throw emptyInput();
  return best;
}

export function median(items: ListStream): Value {
  const values = sortValues(items.filter((item) => !Number.isNaN(amountOf(item))).collect());
  if (values.length === 0) throw emptyInput();
  const upper = values[values.length >> 1]!;
  if (values.length % 2 === 1) return upper;
  return average(itemsOf([values[values.length / 2 - 1]!, upper]));
}

export function mode(items: ListStream): Value {
  const seen = new ValueSet();
  const counts: number[] = [];
  let most = 0;
  items.forEach((value) => {
    amountOf(value);
    const index = seen.add(value);
    if (index === counts.length) counts.push(0);
    most = Math.max(most, ++counts[index]!);
  });
  return seen.values.filter((_, i) => counts[i] === most).sort(compareValues);
}

/** The relative error in a variance that is put down to rounding. */
const TOLERANCE = 1e-12;

/** The variance, and the first item, whose kind the others share. */
function spreadOf(items: ListStream, isSample: boolean): { variance: number; first: Value } {
  const first = items.pull();
  if (first === undefined) throw emptyInput();
  // Welford's method, which does not lose a small spread among large numbers.
  let count = 0;
  let mean = 0;
  let squares = 0;
  let rawSum = 0;
  let rawSquares = 0;
  for (let item: Value | undefined = first; item !== undefined; item = items.pull()) {
    requireAlike(first, item);
    const amount = Number(amountOf(item));
    const gap = amount - mean;
    mean += gap / ++count;
    squares += gap * (amount - mean);
    rawSum += amount;
    rawSquares += amount * amount;
  }
  // Nushell's formula gives its last digit too, so it stands unless cancellation has spoiled it.
  const textbook = rawSquares - rawSum * rawSum / count;
  if (Math.abs(textbook - squares) <= squares * TOLERANCE) squares = textbook;
  if (isSample && count < 2) throw outOfDomain("a sample needs at least 2 values");
  return { variance: squares / (isSample ? count - 1 : count), first };
}

export function variance(items: ListStream, isSample: boolean): Value {
  return new Float(spreadOf(items, isSample).variance);
}

export function deviation(items: ListStream, isSample: boolean): Value {
  const { variance, first } = spreadOf(items, isSample);
  const spread = Math.sqrt(variance);
  if (first instanceof Filesize) return new Filesize(truncateToInt(Math.round(spread)));
  if (first instanceof Duration) return new Duration(truncateToInt(Math.round(spread)));
  return new Float(spread);
}
