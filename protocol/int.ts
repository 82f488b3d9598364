import { type ShellError, shellError } from "./error.ts";

/** A signed 64-bit integer: always a `number` while that is exact, else a `bigint`. Never -0. */
export type Int = number | bigint;

export const INT_MAX = 9223372036854775807n;
export const INT_MIN = -9223372036854775808n;
const SAFE = Number.MAX_SAFE_INTEGER;

export function isInt(value: unknown): value is Int {
  return typeof value === "number" || typeof value === "bigint";
}

export function overflow(): ShellError {
  return shellError("operator_overflow", "Operator overflow.", {
    label: "the operation overflowed: its result does not fit in 64 bits",
    help: "Floats have a wider range, at some cost in precision.",
  });
}

export function divisionByZero(): ShellError {
  return shellError("division_by_zero", "Division by zero.", { label: "division by zero" });
}

export function fitsInt(value: bigint): boolean {
  return value <= INT_MAX && value >= INT_MIN;
}

/** The only way a `bigint` may become a value: it narrows, and refuses more than 64 bits. */
export function int(value: bigint): Int {
  if (value <= 9007199254740991n && value >= -9007199254740991n) return Number(value);
  if (!fitsInt(value)) throw overflow();
  return value;
}

/** Drops a float's fraction; an error if what is left is no 64-bit integer. */
export function truncateToInt(value: number): Int {
  const whole = Math.trunc(value);
  if (whole <= SAFE && whole >= -SAFE) return whole + 0;
  if (!Number.isFinite(whole)) throw overflow();
  return int(BigInt(whole));
}

export function addInts(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  }
  return int(BigInt(a) + BigInt(b));
}

export function subtractInts(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference <= SAFE && difference >= -SAFE) return difference;
  }
  return int(BigInt(a) - BigInt(b));
}

export function multiplyInts(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (product <= SAFE && product >= -SAFE) return product + 0;
  }
  return int(BigInt(a) * BigInt(b));
}

/** The remainder, with the sign of the divisor. */
export function moduloInts(a: Int, b: Int): Int {
  if (b === 0) throw divisionByZero();
  if (typeof a === "number" && typeof b === "number") {
    const rest = a % b;
    return rest !== 0 && (rest < 0) !== (b < 0) ? rest + b : rest + 0;
  }
  const divisor = BigInt(b);
  const rest = BigInt(a) % divisor;
  return int(rest !== 0n && (rest < 0n) !== (divisor < 0n) ? rest + divisor : rest);
}

/** Division that rounds towards zero. */
export function divideInts(a: Int, b: Int): Int {
  if (b === 0) throw divisionByZero();
  if (typeof a === "number" && typeof b === "number") return (a - a % b) / b + 0;
  return int(BigInt(a) / BigInt(b));
}

export function floorDivideInts(a: Int, b: Int): Int {
  const quotient = divideInts(a, b);
  return (a < 0) !== (b < 0) && moduloInts(a, b) !== 0 ? subtractInts(quotient, 1) : quotient;
}

export function powerOfInts(base: Int, exponent: Int): Int {
  if (exponent > 64) {
    if (base > 1 || base < -1) throw overflow();
    return moduloInts(exponent, 2) === 0 ? multiplyInts(base, base) : base;
  }
  let result: Int = 1;
  for (let left = Number(exponent); left > 0; left--) result = multiplyInts(result, base);
  return result;
}
