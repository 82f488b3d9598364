/** Reads dates by the `%` patterns that `strftime.ts` writes. */
import {
  type CivilTime,
  DateTime,
  memoized,
  MONTHS,
  parseFraction,
  secondsShownBy,
  WEEKDAYS,
} from "../../protocol/mod.ts";
import { type PatternPart, patternParts } from "../../protocol/strftime.ts";
import { indexOfName, parseOffset } from "./local_time.ts";
import { isSpaceAt } from "./white_space.ts";

/** What a text says of a moment. Without a date it is today, and without a time, midnight. */
export interface DateReading {
  readonly time: CivilTime;
  /** Absent unless the text gave both a time and an offset. */
  readonly offsetSeconds?: number;
}

/** The number that each code gave, by its letter. A weekday of any kind is `w`, and `p` is 0 or 12. */
type Fields = Partial<Record<string, number>>;

/** Reads one part of a pattern, and gives the position after it, or -1. */
type Step = (text: string, at: number, fields: Fields) => number;

const DAY_MILLIS = 86_400_000;
/** About 260,000 years, which is as far as the calendar reaches. */
const MOST_SECONDS = 8.2e12;
const SYNONYMS: Partial<Record<string, string>> = {
  e: "d",
  k: "H",
  l: "I",
  B: "b",
  A: "a",
  P: "p",
};

function pastSpace(text: string, at: number): number {
  while (at < text.length && isSpaceAt(text, at)) at++;
  return at;
}

/** White space in a pattern stands for any amount, or none. */
function literalSteps(literal: string): Step[] {
  return Array.from(literal.matchAll(/\s+|(\S+)/g), ([, word]): Step => {
    if (word === undefined) return pastSpace;
    return (text, at) => text.startsWith(word, at) ? at + word.length : -1;
  });
}

function digitsStep(field: string, mostDigits: number): Step {
  return (text, from, fields) => {
    const start = pastSpace(text, from);
    const end = Math.min(start + mostDigits, text.length);
    let number = 0;
    let at = start;
    for (let digit; at < end && (digit = text.charCodeAt(at) - 0x30) >= 0 && digit <= 9; at++) {
      number = number * 10 + digit;
    }
    fields[field] = number;
    return at > start ? at : -1;
  };
}

/** `read` gets the pattern's first group, and may refuse it. */
function regexStep(
  field: string,
  source: string,
  read: (text: string) => number | undefined,
): Step {
  const regex = new RegExp(source, "iy");
  return (text, at, fields) => {
    regex.lastIndex = at;
    const found = regex.exec(text);
    const number = found === null ? undefined : read(found[1] ?? "");
    fields[field] = number;
    return number === undefined ? -1 : regex.lastIndex;
  };
}

function nameStep(field: string, names: readonly string[], first: number): Step {
  const source = names.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join("|");
  return regexStep(field, `(${source})`, memoized((name) => indexOfName(names, name) + first));
}

function yearStep(field: string): Step {
  const plain = digitsStep(field, 4);
  const signed = regexStep(field, "\\s*([+-]\\d+)", Number);
  return (text, at, fields) => {
    const end = plain(text, at, fields);
    return end < 0 ? signed(text, at, fields) : end;
  };
}

const offsetOf = memoized((zone: string) =>
  parseOffset(zone.replace(/^z$/i, "+00").replace(" ", "").padEnd(5, "0"))
);

function stepFor(code: string): Step {
  if (/^[YG]$/.test(code)) return yearStep(code);
  if (/^[CygmdHIMSUWV]$/.test(code)) return digitsStep(code, 2);
  if (/^[wq]$/.test(code)) return digitsStep(code, 1);
  if (code === "j" || code === "f") return digitsStep(code, code === "j" ? 3 : 9);
  if (/^[369]f$/.test(code)) return regexStep("f", `(\\d{${code[0]}})`, parseFraction);
  if (/^\.\d?f$/.test(code)) return regexStep("f", "(?:\\.(\\d+))?", parseFraction);
  if (/^:*z$/.test(code)) return regexStep("z", "\\s*([+-]\\d\\d[: ]?\\d\\d)", offsetOf);
  if (code === "#z") return regexStep("z", "\\s*(z|[+-]\\d\\d(?::?\\d\\d)?)", offsetOf);
  if (code === "b") return nameStep("m", MONTHS, 1);
  if (code === "a") return nameStep("w", WEEKDAYS, 0);
  if (code === "u") return regexStep("w", "\\s*(\\d)", (digit) => Number(digit) % 7);
  if (code === "p") return regexStep("p", "([ap])m", (half) => /p/i.test(half) ? 12 : 0);
  if (code === "s") return regexStep("s", "\\s*(-?\\d+)", Number);
  return code === "Z" ? regexStep("Z", "\\S*", () => 0) : () => -1;
}

function stepsFor(part: PatternPart): Step[] {
  if (typeof part === "string") return literalSteps(part);
  if (part.code === "+") return patternParts("%FT%T%.f%#z").flatMap(stepsFor);
  return [stepFor(SYNONYMS[part.code] ?? part.code)];
}

/** Reads the pattern once, for many texts. One that doesn't fit it gives `undefined`. */
export const dateParser = memoized((pattern: string) => {
  const steps = patternParts(pattern).flatMap(stepsFor);
  return (text: string): DateReading | undefined => {
    const fields: Fields = {};
    let at = 0;
    for (let i = 0; i < steps.length && at >= 0; i++) at = steps[i]!(text, at, fields);
    return at === text.length ? readingOf(fields) : undefined;
  };
});

function readingOf(fields: Fields): DateReading | undefined {
  const { Y, y, G, g, m, d, j, w, M, S: second = 0, f: nanosecond = 0, s, z } = fields;
  if (s !== undefined) {
    if (Math.abs(s) > MOST_SECONDS) return undefined;
    const instant = new DateTime(BigInt(s) * 1_000_000_000n + BigInt(nanosecond), z ?? 0);
    return { time: instant.civil, offsetSeconds: instant.offsetSeconds };
  }
  const hour = hourOf(fields);
  const hasTime = hour !== undefined && M !== undefined;
  const hasDate = (Y ?? y ?? G ?? g ?? m ?? d ?? j) !== undefined;
  const date = hasDate ? dateOf(fields) : hasTime ? DateTime.now().civil : undefined;
  if (date === undefined || (hour === undefined && M !== undefined)) return undefined;
  const { year, month, day } = date;
  const time = { year, month, day, hour: hour ?? 0, minute: M ?? 0, second, nanosecond };
  if (secondsShownBy(time) === undefined) return undefined;
  if (w !== undefined && w !== DateTime.fromCivil({ ...time, second: 0 }, 0)!.civil.weekday) {
    return undefined;
  }
  return { time, offsetSeconds: hasTime ? z : undefined };
}

function hourOf({ H, I = 0, p }: Fields): number | undefined {
  return H ?? (p !== undefined && I >= 1 && I <= 12 ? I % 12 + p : undefined);
}

function yearOf(whole: number | undefined, lastTwo = NaN, century?: number): number {
  return whole ?? lastTwo + 100 * (century ?? (lastTwo < 70 ? 20 : 19));
}

function dateOf(fields: Fields): Pick<CivilTime, "year" | "month" | "day"> | undefined {
  const isIso = fields.V !== undefined && fields.d === undefined;
  const year = isIso ? yearOf(fields.G, fields.g) : yearOf(fields.Y, fields.y, fields.C);
  if (fields.d !== undefined) return { year, month: fields.m ?? NaN, day: fields.d };
  const newYear = new Date(0).setUTCFullYear(year);
  const date = new Date(newYear + daysIntoYear(fields, new Date(newYear).getUTCDay()) * DAY_MILLIS);
  if (!isIso && date.getUTCFullYear() !== year) return undefined;
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** From a day of the year, or a week and weekday; NaN if there is neither. */
function daysIntoYear(fields: Fields, firstWeekday: number): number {
  if (fields.j !== undefined) return fields.j - 1;
  const weekStart = fields.U === undefined ? 1 : 0;
  let firstWeek = (7 + weekStart - firstWeekday) % 7;
  if (fields.V !== undefined && firstWeek > 3) firstWeek -= 7;
  const week = fields.V ?? fields.U ?? fields.W ?? NaN;
  return firstWeek + (week - 1) * 7 + ((fields.w ?? NaN) + 7 - weekStart) % 7;
}
