/** How numbers, quantities and dates read as text. */
import type { DateTime } from "./datetime.ts";
import { divideInts, type Int, int, moduloInts } from "./int.ts";
import { DURATION_UNITS, FILESIZE_UNITS } from "./units.ts";

/** The thousandths after the point, for a float of one to three places, as most in data are; else 0. */
export function shortFraction(number: number): number {
  const size = Math.abs(number);
  const thousandths = Math.round(size * 1000);
  return size < 2 ** 31 && thousandths / 1000 === size ? thousandths - (size | 0) * 1000 | 0 : 0;
}

let fractionTexts: (string | undefined)[] | undefined;

/** Never in exponent form, and never without a point, so that it reads back as the same float. */
export function floatText(number: number): string {
  const fraction = number > 0 ? shortFraction(number) : 0;
  if (fraction > 0) {
    // Spelling an int takes a fraction of the time that a double does.
    fractionTexts ??= new Array(1000);
    return (number | 0) + (fractionTexts[fraction] ??= String(fraction / 1000).slice(1));
  }
  if (Number.isNaN(number)) return "NaN";
  if (!Number.isFinite(number)) return number > 0 ? "inf" : "-inf";
  if (Object.is(number, -0)) return "-0.0";
  if (Number.isInteger(number)) {
    return `${Number.isSafeInteger(number) ? number : BigInt(number)}.0`;
  }
  const text = String(number);
  if (!text.includes("e")) return text;
  const [mantissa = "", exponent] = text.split("e-");
  const zeros = "0".repeat(Number(exponent) - 1);
  return `${number < 0 ? "-" : ""}0.${zeros}${mantissa.replace(/[-.]/g, "")}`;
}

export interface FilesizeStyle {
  /** `metric`, `binary`, or one unit such as `kB`. */
  readonly unit: string;
  /** Digits after the point; `null` for as many as it takes. */
  readonly precision: number | null;
  readonly showUnit: boolean;
}

export const DEFAULT_FILESIZE_STYLE: FilesizeStyle = {
  unit: "metric",
  precision: 1,
  showUnit: true,
};

/** Units and their sizes, largest first. As ints, most sums on them need no `bigint`. */
function scales(units: Iterable<readonly [string, bigint]>) {
  return Array.from(units, ([unit, size]) => ({ unit, size: int(size) }))
    .sort((a, b) => a.size < b.size ? 1 : -1);
}

const FILESIZE_SCALES = scales(FILESIZE_UNITS);
const DURATION_SCALES = scales(DURATION_UNITS);

function filesizeScale(bytes: Int, wanted: string) {
  const isChosen = wanted !== "metric" && wanted !== "binary";
  for (const scale of FILESIZE_SCALES) {
    if (isChosen) {
      if (scale.unit === wanted) return scale;
    } else if (bytes >= scale.size && (scale.unit[1] === "i") === (wanted === "binary")) {
      return scale;
    }
  }
  return FILESIZE_SCALES.at(-1)!;
}

export function filesizeText(amount: Int, style = DEFAULT_FILESIZE_STYLE): string {
  const bytes = amount < 0 ? -amount : amount;
  const { unit, size } = filesizeScale(bytes, style.unit);
  const rest = moduloInts(bytes, size);
  let number = String(quotient(bytes, size));
  if (style.precision === null) {
    if (rest !== 0) number = floatText(Number(bytes) / Number(size));
  } else if (unit !== "B" && style.precision > 0) {
    const shifted = Number(rest) * 10 ** style.precision;
    const fraction = Number.isSafeInteger(shifted)
      ? quotient(shifted, size)
      : BigInt(rest) * 10n ** BigInt(style.precision) / BigInt(size);
    number += `.${String(fraction).padStart(style.precision, "0")}`;
  }
  return `${amount < 0 ? "-" : ""}${number}${style.showUnit ? ` ${unit}` : ""}`;
}

/** Of two positive numbers. The size of the least int is one too large for `divideInts`. */
function quotient(a: Int, b: Int): Int {
  return typeof a === "bigint" ? a / BigInt(b) : divideInts(a, b);
}

export function durationText(nanos: Int, largestUnit = "wk"): string {
  const largest = DURATION_UNITS.has(largestUnit) ? largestUnit : "µs";
  let rest = nanos < 0 ? -nanos : nanos;
  let text = "";
  let isAllowed = false;
  for (const { unit, size } of DURATION_SCALES) {
    isAllowed ||= unit === largest;
    if (!isAllowed || rest < size) continue;
    text += `${text === "" ? "" : " "}${quotient(rest, size)}${unit}`;
    rest = moduloInts(rest, size);
  }
  return (nanos < 0 ? "-" : "") + (text || "0sec");
}

const DAY = 86_400;
/** Each unit, its length in seconds, and the gaps past which "a unit" and "n units" are said. */
const ROUGH_UNITS = [
  ["year", 365 * DAY, 345 * DAY, 547 * DAY],
  ["month", 30 * DAY, 29 * DAY, 45 * DAY],
  ["week", 7 * DAY, 6.5 * DAY, 10.5 * DAY],
  ["day", DAY, 22 * 3600, 36 * 3600],
  ["hour", 3600, 45 * 60, 90 * 60],
  ["minute", 60, 45, 90],
  ["second", 1, 10, 10],
] as const;

/** Roughly how far the date is from now: `2 years ago`, `in an hour`. */
export function relativeDateText(date: DateTime): string {
  const ahead = Math.trunc((Number(date.epochNanos / 1_000_000n) - Date.now()) / 1000);
  const gap = Math.abs(ahead);
  const found = ROUGH_UNITS.find(([, , single]) => gap > single);
  if (found === undefined) return "now";
  const [unit, length, , several] = found;
  const amount = gap > several
    ? `${Math.max(2, Math.floor(gap / length))} ${unit}s`
    : `${unit === "hour" ? "an" : "a"} ${unit}`;
  return ahead > 0 ? `in ${amount}` : `${amount} ago`;
}
