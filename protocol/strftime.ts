/** Writes dates by `%` patterns, in the dialect of Rust's chrono. */
import { isLeapYear } from "./calendar.ts";
import { type DateTime, MONTHS, WEEKDAYS } from "./datetime.ts";
import { locate, shellError } from "./error.ts";
import { memoized } from "./memo.ts";
import type { Span } from "./span.ts";

type Civil = DateTime["civil"];
type Writer = (time: Civil, date: DateTime, locale: DateLocale) => string;

/** The words and layouts that differ between languages. */
export interface DateLocale {
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
  readonly weekdays: readonly string[];
  readonly shortWeekdays: readonly string[];
  /** What `%c`, `%x` and `%X` stand for. */
  readonly layouts: Readonly<Record<string, string>>;
}

export const POSIX_LOCALE: DateLocale = {
  months: MONTHS,
  shortMonths: MONTHS.map((name) => name.slice(0, 3)),
  weekdays: WEEKDAYS,
  shortWeekdays: WEEKDAYS.map((name) => name.slice(0, 3)),
  layouts: { c: "%a %b %e %T %Y", x: "%D", X: "%T" },
};

/** One piece of a pattern: literal text, or what follows a `%`. */
export type PatternPart = string | { readonly code: string; readonly padding: string };

const SHORTHANDS: Readonly<Record<string, string>> = {
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  v: "%e-%b-%Y",
  R: "%H:%M",
  T: "%H:%M:%S",
  r: "%I:%M:%S %p",
  J: "%Y%m%d",
  Q: "%H%M%S",
  h: "%b",
  t: "\t",
  n: "\n",
};

function dayOfYear({ year, month, day }: Civil): number {
  const shortfall = month <= 2 ? 0 : isLeapYear(year) ? 1 : 2;
  return Math.floor((367 * month - 362) / 12) - shortfall + day;
}

/** An ISO week belongs to the year that holds its Thursday. */
function isoWeek(time: Civil): { year: number; week: number } {
  const length = (year: number) => isLeapYear(year) ? 366 : 365;
  let { year } = time;
  let thursday = dayOfYear(time) + 4 - (time.weekday || 7);
  if (thursday < 1) thursday += length(--year);
  else if (thursday > length(year)) thursday -= length(year++);
  return { year, week: Math.ceil(thursday / 7) };
}

const lastTwo = (year: number) => (year % 100 + 100) % 100;
const hour12 = (time: Civil) => time.hour % 12 || 12;

/** Each numeric field's width, usual padding and value. */
const NUMBERS: Readonly<Record<string, readonly [number, string, (time: Civil) => number]>> = {
  Y: [4, "0", (t) => t.year],
  C: [2, "0", (t) => Math.floor(t.year / 100)],
  y: [2, "0", (t) => lastTwo(t.year)],
  q: [1, "0", (t) => Math.ceil(t.month / 3)],
  m: [2, "0", (t) => t.month],
  d: [2, "0", (t) => t.day],
  e: [2, "_", (t) => t.day],
  w: [1, "0", (t) => t.weekday],
  u: [1, "0", (t) => t.weekday || 7],
  U: [2, "0", (t) => Math.floor((dayOfYear(t) + 6 - t.weekday) / 7)],
  W: [2, "0", (t) => Math.floor((dayOfYear(t) + 7 - (t.weekday || 7)) / 7)],
  G: [4, "0", (t) => isoWeek(t).year],
  g: [2, "0", (t) => lastTwo(isoWeek(t).year)],
  V: [2, "0", (t) => isoWeek(t).week],
  j: [3, "0", dayOfYear],
  H: [2, "0", (t) => t.hour],
  k: [2, "_", (t) => t.hour],
  I: [2, "0", hour12],
  l: [2, "_", hour12],
  M: [2, "0", (t) => t.minute],
  S: [2, "0", (t) => t.second],
  f: [9, "0", (t) => t.nanosecond],
};

const fraction = (time: Civil, digits: number) =>
  String(time.nanosecond).padStart(9, "0").slice(0, digits);

const TEXTS: Readonly<Record<string, Writer>> = {
  b: (t, _, locale) => locale.shortMonths[t.month - 1]!,
  B: (t, _, locale) => locale.months[t.month - 1]!,
  a: (t, _, locale) => locale.shortWeekdays[t.weekday]!,
  A: (t, _, locale) => locale.weekdays[t.weekday]!,
  P: (t) => t.hour < 12 ? "am" : "pm",
  p: (t) => t.hour < 12 ? "AM" : "PM",
  ".f": (t) => t.nanosecond === 0 ? "" : `.${fraction(t, 9).replace(/(000)+$/, "")}`,
  ".3f": (t) => `.${fraction(t, 3)}`,
  ".6f": (t) => `.${fraction(t, 6)}`,
  ".9f": (t) => `.${fraction(t, 9)}`,
  "3f": (t) => fraction(t, 3),
  "6f": (t) => fraction(t, 6),
  "9f": (t) => fraction(t, 9),
  Z: (_, date) => date.offsetText(),
  z: (_, date) => date.offsetText(""),
  ":z": (_, date) => date.offsetText(),
  "::z": (_, date) =>
    `${date.offsetText()}:${String(Math.abs(date.offsetSeconds) % 60).padStart(2, "0")}`,
  ":::z": (_, date) => date.offsetText().slice(0, 3),
  "+": (_, date) => date.toString(),
  s: (t, date) => String((date.epochNanos - BigInt(t.nanosecond)) / 1_000_000_000n),
};

/** Cuts a pattern into parts, with shorthands such as `%F` spelt out. */
export function patternParts(pattern: string, locale = POSIX_LOCALE): PatternPart[] {
  const pieces = pattern.matchAll(/%([-_0]?)(\.?[369]?f|:{1,3}z|#z|[^]?)|[^%]+/g);
  return pieces.toArray().flatMap(([text, padding = "", code]): PatternPart[] => {
    if (code === undefined) return [text];
    if (code === "%") return ["%"];
    const spelt = padding === "" ? SHORTHANDS[code] ?? locale.layouts[code] : undefined;
    return spelt === undefined ? [{ code, padding }] : patternParts(spelt);
  });
}

function writerOf(part: PatternPart): Writer {
  if (typeof part === "string") return () => part;
  const { code, padding } = part;
  if (padding === "" && TEXTS[code] !== undefined) return TEXTS[code];
  if (NUMBERS[code] === undefined) {
    throw shellError("type_mismatch", "Type mismatch.", {
      label: `invalid format: '%${padding}${code}' stands for nothing`,
      help: "`format date --list` shows the codes.",
    });
  }
  const [width, usualPadding, read] = NUMBERS[code];
  const pad = padding || usualPadding;
  const spell = (number: number) => {
    const sign = number < 0 ? "-" : width === 4 && number > 9999 ? "+" : "";
    const digits = String(Math.abs(number));
    if (pad === "0") return sign + digits.padStart(width, "0");
    return pad === "_" ? (sign + digits).padStart(width) : sign + digits;
  };
  const spelt = new Array<string>(width === 4 ? 2100 : 100);
  return (time) => {
    const number = read(time);
    // Most fields, and most years, are spelt only once.
    return number >= 0 && number < spelt.length ? spelt[number] ??= spell(number) : spell(number);
  };
}

/** Reads the pattern once, for many dates. A bad pattern is an error at `span`. */
export function dateFormatter(
  pattern: string,
  span?: Span,
  locale = POSIX_LOCALE,
): (date: DateTime) => string {
  try {
    return formatters(locale)(pattern);
  } catch (error) {
    throw locate(error, span);
  }
}

const formatters = memoized((locale: DateLocale) =>
  memoized((pattern: string) => formatterOf(pattern, locale))
);

function formatterOf(pattern: string, locale: DateLocale): (date: DateTime) => string {
  const writers = patternParts(pattern, locale).map(writerOf);
  return (date) => {
    const time = date.civil;
    let text = "";
    for (const write of writers) text += write(time, date, locale);
    return text;
  };
}
