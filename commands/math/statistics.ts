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
  type List,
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
  let item = items.pull();
  if (item === undefined) throw emptyInput();
  // Small ints, then floats, add up unboxed; what is left takes the general path.
  let total = 0;
  if (typeof item !== "number" && !(item instanceof Float)) {
    amountOf(item);
    return addRest(item, items.pull(), items);
  }
  for (; typeof item === "number" && Number.isSafeInteger(total + item); item = items.pull()) {
    total += item;
  }
  if (!(item instanceof Float)) return addRest(total, item, items);
  for (; item instanceof Float || isInt(item); item = items.pull()) total += numberOf(item);
  return addRest(new Float(total), item, items);
}

function addRest(total: Value, item: Value | undefined, items: ListStream): Value {
  for (; item !== undefined; item = items.pull()) {
    requireAlike(total, item);
    total = operate("+", total, item);
  }
  return total;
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
  let count = 0;
  const total = sum(items.map((item) => (count++, item)));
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

function sorted(values: List): ArrayLike<Value> {
  const numbers = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== "number") return sortValues(values);
    numbers[i] = value;
  }
  return numbers.sort();
}

export function median(items: ListStream): Value {
  const values = sorted(items.filter((item) => !Number.isNaN(amountOf(item))).collect());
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

function varianceOf(values: List, isSample: boolean): number {
  if (values.length === 0) throw emptyInput();
  if (isSample && values.length < 2) throw outOfDomain("a sample needs at least 2 values");
  // Welford's method, which does not lose a small spread among large numbers.
  let count = 0;
  let mean = 0;
  let squares = 0;
  for (const value of values) {
    requireAlike(values[0]!, value);
    const amount = Number(amountOf(value));
    const gap = amount - mean;
    mean += gap / ++count;
    squares += gap * (amount - mean);
  }
  return squares / (isSample ? count - 1 : count);
}

export function variance(items: ListStream, isSample: boolean): Value {
  return new Float(varianceOf(items.collect(), isSample));
}

export function deviation(items: ListStream, isSample: boolean): Value {
  const values = items.collect();
  const spread = Math.sqrt(varianceOf(values, isSample));
  if (values[0] instanceof Filesize) return new Filesize(truncateToInt(Math.round(spread)));
  if (values[0] instanceof Duration) return new Duration(truncateToInt(Math.round(spread)));
  return new Float(spread);
}
