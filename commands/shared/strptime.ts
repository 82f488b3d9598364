/** Reads dates by the `%` patterns that `strftime.ts` writes. */
import { type CivilTime, DateTime, memoized, MONTHS, WEEKDAYS } from "../../protocol/mod.ts";
import { indexOfName, parseFraction, parseOffset } from "./local_time.ts";
import { type PatternPart, patternParts } from "./strftime.ts";

/** What a text says of a moment. Without a date it is today, and without a time, midnight. */
export interface DateReading {
  readonly time: CivilTime;
  /** Absent unless the text gave both a time and an offset. */
  readonly offsetSeconds?: number;
}

/** The text that each code took, by its letter. */
type Fields = Partial<Record<string, string>>;

const DAY_MILLIS = 86_400_000;
/** About 260,000 years, which is as far as the calendar reaches. */
const MOST_SECONDS = 8.2e12;
const SYNONYMS: Fields = { e: "d", k: "H", l: "I", B: "b", A: "a", P: "p", ":z": "z", "#z": "z" };
const DATE_CODES = ["Y", "y", "G", "g", "m", "b", "d", "j"];
const names = (list: string[]) => list.map((n) => `${n.slice(0, 3)}(?:${n.slice(3)})?`).join("|");

function sourceOf(code: string): string | undefined {
  if (/^[YG]$/.test(code)) return "\\s*([+-]\\d+|\\d{1,4})";
  if (/^[CygmdHIMSUWV]$/.test(code)) return "\\s*(\\d{1,2})";
  if (/^[wuq]$/.test(code)) return "\\s*(\\d)";
  if (/^[369]f$/.test(code)) return `(\\d{${code[0]}})`;
  if (/^\.\d?f$/.test(code)) return "(?:\\.(\\d+))?";
  if (/^:*z$/.test(code)) return "\\s*([+-]\\d\\d[: ]?\\d\\d)";
  return {
    j: "\\s*(\\d{1,3})",
    f: "\\s*(\\d{1,9})",
    s: "\\s*(-?\\d+)",
    b: `(${names(MONTHS)})`,
    a: `(${names(WEEKDAYS)})`,
    p: "([ap]m)",
    Z: "(\\S*)",
  }[code];
}

/** Reads the pattern once, for many texts. One that doesn't fit it gives `undefined`. */
export const dateParser = memoized(parserOf);

function parserOf(pattern: string): (text: string) => DateReading | undefined {
  const parts = patternParts(pattern).flatMap((part): PatternPart[] =>
    typeof part !== "string" && part.code === "+" ? patternParts("%FT%T%.f%#z") : [part]
  );
  const steps = parts.map((part) => {
    if (typeof part === "string") {
      const literal = part.split(/\s+/).map(RegExp.escape).join("\\s*");
      return { field: "", regex: new RegExp(literal, "y") };
    }
    const code = SYNONYMS[part.code] ?? part.code;
    const source = part.code === "#z" ? "\\s*(z|[+-]\\d\\d(?::?\\d\\d)?)" : sourceOf(code);
    const field = /.f$/.test(code) ? "fraction" : code.replaceAll(":", "");
    return { field, regex: new RegExp(source ?? "(?!)", "iy") };
  });
  return (text) => {
    const fields: Fields = {};
    let position = 0;
    for (const { field, regex } of steps) {
      regex.lastIndex = position;
      const found = regex.exec(text);
      if (found === null) return undefined;
      fields[field] = found[1];
      position = regex.lastIndex;
    }
    return position === text.length ? readingOf(fields) : undefined;
  };
}

const offsetOf = memoized((zone: string) =>
  parseOffset(zone.replace(/^z$/i, "+00").replace(" ", "").padEnd(5, "0"))
);

function readingOf(fields: Fields): DateReading | undefined {
  const nanosecond = fields.fraction ? parseFraction(fields.fraction) : Number(fields.f ?? 0);
  const offsetSeconds = fields.z === undefined ? undefined : offsetOf(fields.z);
  if (fields.z !== undefined && offsetSeconds === undefined) return undefined;
  if (fields.s !== undefined) {
    if (Math.abs(Number(fields.s)) > MOST_SECONDS) return undefined;
    const nanos = BigInt(fields.s) * 1_000_000_000n + BigInt(nanosecond);
    const instant = new DateTime(nanos, offsetSeconds ?? 0);
    return { time: instant.civil, offsetSeconds: instant.offsetSeconds };
  }
  const hour = hourOf(fields);
  const hasTime = hour !== undefined && fields.M !== undefined;
  const hasDate = DATE_CODES.some((code) => fields[code] !== undefined);
  const date = hasDate ? dateOf(fields) : hasTime ? DateTime.now().civil : undefined;
  if (date === undefined) return undefined;
  const [minute, second] = [Number(fields.M ?? 0), Number(fields.S ?? 0)];
  if (hour === undefined && fields.M !== undefined) return undefined;
  const { year, month, day } = date;
  const time = { year, month, day, hour: hour ?? 0, minute, second, nanosecond };
  const checked = DateTime.fromCivil(second > 59 ? { ...time, second: 59 } : time, 0);
  const weekday = weekdayOf(fields);
  if (checked === undefined || (weekday !== undefined && weekday !== checked.civil.weekday)) {
    return undefined;
  }
  return { time, offsetSeconds: hasTime ? offsetSeconds : undefined };
}

function hourOf({ H, I, p }: Fields): number | undefined {
  if (H !== undefined) return Number(H);
  if (p === undefined || !(Number(I) >= 1 && Number(I) <= 12)) return undefined;
  return Number(I) % 12 + (p.toLowerCase() === "pm" ? 12 : 0);
}

function weekdayOf({ a, w, u }: Fields): number | undefined {
  if (a !== undefined) return indexOfName(WEEKDAYS, a);
  return w !== undefined ? Number(w) : u !== undefined ? Number(u) % 7 : undefined;
}

function yearOf(whole: string | undefined, lastTwo: string | undefined, century?: string): number {
  if (whole !== undefined) return Number(whole);
  return Number(lastTwo) + 100 * Number(century ?? (Number(lastTwo) < 70 ? 20 : 19));
}

function dateOf(fields: Fields): Pick<CivilTime, "year" | "month" | "day"> | undefined {
  const isIso = fields.V !== undefined && fields.d === undefined;
  const year = isIso ? yearOf(fields.G, fields.g) : yearOf(fields.Y, fields.y, fields.C);
  const month = fields.b === undefined ? Number(fields.m) : indexOfName(MONTHS, fields.b) + 1;
  if (fields.d !== undefined) return { year, month, day: Number(fields.d) };
  const newYear = new Date(0).setUTCFullYear(year);
  const date = new Date(newYear + daysIntoYear(fields, new Date(newYear).getUTCDay()) * DAY_MILLIS);
  if (!isIso && date.getUTCFullYear() !== year) return undefined;
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** From a day of the year, or a week and weekday; NaN if there is neither. */
function daysIntoYear(fields: Fields, firstWeekday: number): number {
  if (fields.j !== undefined) return Number(fields.j) - 1;
  const weekStart = fields.U === undefined ? 1 : 0;
  let firstWeek = (7 + weekStart - firstWeekday) % 7;
  if (fields.V !== undefined && firstWeek > 3) firstWeek -= 7;
  const week = Number(fields.V ?? fields.U ?? fields.W);
  return firstWeek + (week - 1) * 7 + ((weekdayOf(fields) ?? NaN) + 7 - weekStart) % 7;
}
