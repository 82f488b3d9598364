/** Numbers to and from text, as the conversion commands and tables spell them. */
import { floatText } from "../../protocol/mod.ts";

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** A decimal number, `inf` or `nan`; `undefined` for anything else. */
export function parseFloatText(text: string): number | undefined {
  if (DECIMAL.test(text)) return Number(text);
  if (/^[+-]?nan$/i.test(text)) return NaN;
  if (!/^[+-]?inf(?:inity)?$/i.test(text)) return undefined;
  return text.startsWith("-") ? -Infinity : Infinity;
}

/** The shortest digits that read back as this float, with no exponent and no `.0`. */
export function shortestText(number: number): string {
  if (!Number.isInteger(number)) return floatText(number);
  if (Number.isSafeInteger(number)) return Object.is(number, -0) ? "-0" : String(number);
  const [mantissa = "", exponent] = number.toExponential().split("e");
  return mantissa.replace(".", "").padEnd(Number(exponent) + (number < 0 ? 2 : 1), "0");
}

/** Rounds to `decimals` places. An exact tie goes to the even digit, where `toFixed` goes up. */
export function fixedText(number: number, decimals: number): string {
  if (!Number.isFinite(number)) return floatText(number);
  const units = Math.abs(number) * 10 ** decimals;
  // The product's own rounding can only matter close to a half.
  if (decimals <= 15 && units < 2 ** 31 && Math.abs(units % 1 - 0.5) > 1e-5) {
    return withPoint(number, String(Math.round(units) | 0), decimals);
  }
  const mayTie = Number.isInteger(number * 2 ** (decimals + 1));
  if (!mayTie && decimals <= 100) return number.toFixed(decimals);
  let scaled = Math.abs(number);
  let halvings = 0n;
  for (; !Number.isInteger(scaled); scaled *= 2) halvings++;
  const exact = BigInt(scaled) * 10n ** BigInt(decimals);
  let rounded = exact >> halvings;
  const excess = 2n * (exact - (rounded << halvings)) - (1n << halvings);
  if (excess > 0n || (excess === 0n && rounded % 2n === 1n)) rounded++;
  return withPoint(number, String(rounded), decimals);
}

/** `units` counts in the last decimal place, and the number gives the sign. */
function withPoint(number: number, units: string, decimals: number): string {
  const digits = units.padStart(decimals + 1, "0");
  const sign = number < 0 || Object.is(number, -0) ? "-" : "";
  if (decimals === 0) return sign + digits;
  return `${sign}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}
