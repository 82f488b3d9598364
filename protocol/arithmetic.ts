/** Arithmetic on values. Each function gives `undefined` for kinds that it does not combine. */
import { DateTime } from "./datetime.ts";
import { incorrectValue } from "./faults.ts";
import {
  addInts,
  divideInts,
  divisionByZero,
  floorDivideInts,
  type Int,
  int,
  isInt,
  moduloInts,
  multiplyInts,
  powerOfInts,
  subtractInts,
  truncateToInt,
} from "./int.ts";
import { joinTexts } from "./utf8.ts";
import { Duration, Filesize, Float, numberOf, type Value } from "./value.ts";

type OnInts = (a: Int, b: Int) => Int;
type OnFloats = (a: number, b: number) => number;
type Quantity = Filesize | Duration;

function onNumbers(a: Value, b: Value, ints: OnInts, floats: OnFloats): Int | Float | undefined {
  if (isInt(a) && isInt(b)) return ints(a, b);
  const x = numberOf(a);
  const y = numberOf(b);
  return x === undefined || y === undefined ? undefined : new Float(floats(x, y));
}

function isQuantity(value: Value): value is Quantity {
  return value instanceof Filesize || value instanceof Duration;
}

function amountOf(quantity: Quantity): Int {
  return quantity instanceof Filesize ? quantity.bytes : quantity.nanos;
}

function inUnitOf(quantity: Quantity, amount: Int): Quantity {
  return quantity instanceof Filesize ? new Filesize(amount) : new Duration(amount);
}

/** Two filesizes or two durations. */
function onQuantities<T>(a: Value, b: Value, combine: (a: Int, b: Int, unit: Quantity) => T) {
  return isQuantity(a) && isQuantity(b) && a.constructor === b.constructor
    ? combine(amountOf(a), amountOf(b), a)
    : undefined;
}

/** A filesize or duration, and a number. */
function scale(a: Value, b: Value, ints: OnInts, floats: OnFloats): Quantity | undefined {
  if (!isQuantity(a)) return undefined;
  const amount = onNumbers(amountOf(a), b, ints, floats);
  if (amount === undefined) return undefined;
  return inUnitOf(a, amount instanceof Float ? truncateToInt(amount.value) : amount);
}

function shift(date: DateTime, nanos: bigint): DateTime {
  return new DateTime(date.epochNanos + nanos, date.offsetSeconds);
}

const addFloats: OnFloats = (a, b) => a + b;
const subtractFloats: OnFloats = (a, b) => a - b;
const multiplyFloats: OnFloats = (a, b) => a * b;
const divideFloats: OnFloats = (a, b) => {
  if (b === 0) throw divisionByZero();
  return a / b;
};
const floorDivideFloats: OnFloats = (a, b) => Math.floor(divideFloats(a, b));
const moduloFloats: OnFloats = (a, b) => {
  if (b === 0) throw divisionByZero();
  const rest = a % b;
  return rest !== 0 && (rest < 0) !== (b < 0) ? rest + b : rest;
};

export function add(a: Value, b: Value): Value | undefined {
  if (typeof a === "string") return typeof b === "string" ? joinTexts(a, b) : undefined;
  const sum = onNumbers(a, b, addInts, addFloats);
  if (sum !== undefined) return sum;
  if (a instanceof DateTime && b instanceof Duration) return shift(a, BigInt(b.nanos));
  if (a instanceof Duration && b instanceof DateTime) return shift(b, BigInt(a.nanos));
  return onQuantities(a, b, (x, y, unit) => inUnitOf(unit, addInts(x, y)));
}

export function subtract(a: Value, b: Value): Value | undefined {
  const difference = onNumbers(a, b, subtractInts, subtractFloats);
  if (difference !== undefined) return difference;
  if (a instanceof DateTime) {
    if (b instanceof DateTime) return new Duration(int(a.epochNanos - b.epochNanos));
    return b instanceof Duration ? shift(a, -BigInt(b.nanos)) : undefined;
  }
  return onQuantities(a, b, (x, y, unit) => inUnitOf(unit, subtractInts(x, y)));
}

export function multiply(a: Value, b: Value): Value | undefined {
  return onNumbers(a, b, multiplyInts, multiplyFloats) ??
    scale(a, b, multiplyInts, multiplyFloats) ?? scale(b, a, multiplyInts, multiplyFloats);
}

export function divide(a: Value, b: Value): Value | undefined {
  const x = numberOf(a);
  const y = numberOf(b);
  if (x !== undefined && y !== undefined) return new Float(divideFloats(x, y));
  return scale(a, b, divideInts, divideFloats) ?? onQuantities(a, b, divide);
}

export function floorDivide(a: Value, b: Value): Value | undefined {
  return onNumbers(a, b, floorDivideInts, floorDivideFloats) ??
    scale(a, b, floorDivideInts, floorDivideFloats) ?? onQuantities(a, b, floorDivideInts);
}

export function modulo(a: Value, b: Value): Value | undefined {
  return onNumbers(a, b, moduloInts, moduloFloats) ?? scale(a, b, moduloInts, moduloFloats) ??
    onQuantities(a, b, (x, y, unit) => inUnitOf(unit, moduloInts(x, y)));
}

export function power(a: Value, b: Value): Value | undefined {
  if (isInt(a) && isInt(b) && b < 0) {
    throw incorrectValue(
      "an int can't be raised to a negative exponent",
      undefined,
      "Use a float.",
    );
  }
  return onNumbers(a, b, powerOfInts, Math.pow);
}
