/** Finds the numbers among a file's cells, and leaves alone any that a number would damage. */
import { fitsInt, Float, type Int, int } from "../../protocol/mod.ts";
import { CodeUnits } from "./code_units.ts";
import { exactFloatIn } from "./long_decimals.ts";

const [PLUS, MINUS, ZERO, NINE, LOWER_E] = [0x2b, 0x2d, 0x30, 0x39, 0x65];
export const POINT = 0x2e;
/** Any decimal with this many digits survives as a float. */
export const EXACT_DIGITS = 15;
/** A `+` before this many digits makes a telephone number. */
const TELEPHONE_DIGITS = 7;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

const loneText = new CodeUnits();

/** The number that the whole of a text spells, with `point` as its decimal mark. */
export function numberOfText(text: string, point: number): Int | Float | undefined {
  if (!(text.charCodeAt(0) <= NINE)) return undefined;
  loneText.load(text);
  return numberIn(loneText, 0, text.length, point);
}

/** As `numberOfText`, for a part of a text that is not empty. */
export function numberIn(
  { text, codes }: CodeUnits,
  start: number,
  end: number,
  point: number,
): Int | Float | undefined {
  const sign = codes[start]!;
  if (sign > NINE) return undefined;
  const first = sign === MINUS || sign === PLUS ? start + 1 : start;
  let whole = 0;
  let pointAt = -1;
  let at = first;
  for (; at < end; at++) {
    const code = codes[at]!;
    if (code >= ZERO && code <= NINE) whole = whole * 10 + (code - ZERO);
    else if (code === point && pointAt < 0) pointAt = at;
    else if ((code | 0x20) === LOWER_E) break;
    else return undefined;
  }
  const digits = at - first - (pointAt < 0 ? 0 : 1);
  const isPadded = codes[first] === ZERO && (pointAt < 0 ? at : pointAt) > first + 1;
  if (digits <= 0 || isPadded) return undefined;
  if (at < end || (pointAt >= 0 && digits > EXACT_DIGITS)) {
    const size = exactFloatIn(codes, first, end, point);
    if (size >= 0) return new Float(sign === MINUS ? -size : size);
    return longFloat(text.slice(start, end).replace(String.fromCharCode(point), "."));
  }
  if (pointAt >= 0) {
    // Both numbers are exact, so the quotient is correctly rounded.
    const size = whole / POWERS_OF_TEN[end - pointAt - 1]!;
    return new Float(sign === MINUS ? -size : size);
  }
  if (sign === PLUS && digits >= TELEPHONE_DIGITS) return undefined;
  if (digits <= EXACT_DIGITS) return sign === MINUS ? 0 - whole : whole;
  const wide = digits < 20 ? BigInt(text.slice(start, end)) : undefined;
  return wide !== undefined && fitsInt(wide) ? int(wide) : undefined;
}

function significantDigits(decimal: string): string {
  return decimal.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");
}

/** A float with an exponent or many digits, if it keeps all the digits that were written. */
function longFloat(text: string): Float | undefined {
  const number = Number(text);
  if (!Number.isFinite(number) || text.trimEnd() !== text) return undefined;
  if (String(number) === text) return new Float(number);
  const written = significantDigits(text);
  if (written.length > 100) return undefined;
  const kept = [number.toExponential(), number.toExponential(Math.max(0, written.length - 1))];
  return kept.some((each) => significantDigits(each) === written) ? new Float(number) : undefined;
}
