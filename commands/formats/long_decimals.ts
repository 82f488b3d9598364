/**
 * Reads the 16 and 17 digits with which programs print floats. Such a number is held as the sum of
 * two doubles, which is exact enough to round it, and to tell whether the float keeps every digit.
 */

const MOST_DIGITS = 18;
const LOW_DIGITS = 8;
const MOST_PLACES = 60;
const [PLUS, MINUS, ZERO, LOWER_E] = [0x2b, 0x2d, 0x30, 0x65];

/** Each power of ten, as a double and what that leaves over. */
const powers: [number, number][] = [];

function powerOfTen(exponent: number): [number, number] {
  const exact = 10n ** BigInt(exponent);
  return [Number(exact), Number(exact - BigInt(Number(exact)))];
}

function upperHalf(number: number): number {
  const spread = number * (2 ** 27 + 1);
  return spread - (spread - number);
}

/** What `a * b` loses in rounding, by Dekker's method. */
function productError(a: number, b: number): number {
  const aUpper = upperHalf(a), aLower = a - aUpper;
  const bUpper = upperHalf(b), bLower = b - bUpper;
  return aUpper * bUpper - a * b + aUpper * bLower + aLower * bUpper + aLower * bLower;
}

/** The float nearest to `(high * scale + low) / 10 ** places`; NaN if it may not keep the digits. */
function quotient(high: number, scale: number, low: number, places: number): number {
  const power = powers[places] ??= powerOfTen(places);
  const estimate = (high * scale + low) / power[0];
  // What the estimate is short by, in units of the last digit.
  const shortfall = high * scale - estimate * power[0] + low + productError(high, scale) -
    productError(estimate, power[0]) - estimate * power[1];
  const step = shortfall / power[0];
  const nearest = estimate + step * (1 - 1e-6);
  const isSure = nearest === estimate + step * (1 + 1e-6);
  return isSure && Math.abs(shortfall - (nearest - estimate) * power[0]) < 0.4999 ? nearest : NaN;
}

/** The power of ten that `e-7` spells, between two places in a text; NaN if it is anything else. */
function exponentIn(codes: Uint16Array, start: number, end: number): number {
  const sign = codes[start + 1]!;
  let at = sign === MINUS || sign === PLUS ? start + 2 : start + 1;
  let size = at < end && (codes[start]! | 0x20) === LOWER_E ? 0 : NaN;
  for (; at < end; at++) {
    const digit = codes[at]! - ZERO;
    size = digit >= 0 && digit <= 9 ? size * 10 + digit : NaN;
  }
  return sign === MINUS ? -size : size;
}

/**
 * The number that digits, with at most one `point` and perhaps an exponent, spell from `start` to
 * `end`. NaN where this can't show that a float keeps them all, which leaves the question open.
 */
export function exactFloatIn(
  codes: Uint16Array,
  start: number,
  end: number,
  point: number,
): number {
  let high = 0, low = 0, scale = 1, digits = 0, places = 0;
  let isPastPoint = false;
  let at = start;
  for (; at < end; at++) {
    const code = codes[at]!;
    if (code === point) isPastPoint = true;
    else if (code < ZERO || code > ZERO + 9) break;
    else {
      if (isPastPoint) places++;
      if (digits > 0 || code !== ZERO) digits++;
      if (digits <= MOST_DIGITS - LOW_DIGITS) high = high * 10 + (code - ZERO);
      else {
        low = low * 10 + (code - ZERO);
        scale *= 10;
      }
    }
  }
  if (at < end) places -= exponentIn(codes, at, end);
  const isInReach = digits <= MOST_DIGITS && places >= 0 && places <= MOST_PLACES;
  return isInReach ? quotient(high, scale, low, places | 0) : NaN;
}
