/** Reads a date in any of the usual layouts, by the conventions of Python's dateutil. */
import {
  DateTime,
  MONTHS,
  parseFraction,
  readRfc3339,
  type ShellError,
  shellError,
  unsupportedInput,
  type Value,
  WEEKDAYS,
} from "../../protocol/mod.ts";
import { indexOfName, instantAt } from "../shared/local_time.ts";

const MERIDIEM = String.raw`\s*(?<half>[ap])(?:\.?m\b\.?|\b)`;
const CLOCKS = [
  String.raw`(?<h>\d\d?):(?<m>\d\d?)(?::(?<s>\d\d?)(?:[.,](?<f>\d+))?)?(?:${MERIDIEM})?`,
  String.raw`(?<h>\d\d?)${MERIDIEM}`,
  String.raw`(?<h>\d\d?)\s*h\s*(?:(?<m>\d\d?)\s*m?\s*)?(?:(?<s>\d\d?)\s*s)?`,
  String.raw`(?<=\dT|^\d{8}\s|-\d\d\s)(?<h>\d\d)(?<m>\d\d)?(?<s>\d\d)?(?:\.(?<f>\d+))?(?![\d:])`,
];
const ZONE = String
  .raw`\s*(?<zone>(?:Z|UTC?|GMT|[ECMP][SD]T)\b)?\s*(?:(?<sign>[+-])(?<zh>\d\d?):?(?<zm>\d\d)?(?:\s*\(\w+\))?)?`;
/** As git writes dates: `Thu Jan 2 03:04:05 2020 +0100`. */
const YEAR_BEFORE_ZONE =
  /\s(?<clock>\d\d?:[\d:.]+(?:\s*[ap]m)?)\s+(?<year>\d{4})\s+(?=[+-]\d|[a-z]+$)/i;
const FILLERS = /^(?:at|on|and|ad|t|of|st|nd|rd|th|[\s.,;/'-])$/i;

let clockPatterns: RegExp[] | undefined;

interface Day {
  year?: number;
  month?: number;
  day?: number;
}

/** A number in the date, or a month's name. */
interface Part {
  readonly number: number;
  readonly role?: "year" | "month";
}

/** What the text leaves out is taken from today's date, at midnight, in the local zone. */
export function parseLooseDate(written: string): DateTime | undefined {
  const exact = readRfc3339(written);
  // With no offset to vouch for the layout, a padded year or a leap second is read by the rules below.
  const isUsual = exact !== undefined &&
    (exact.offsetSeconds !== undefined || (written[0]! >= "1" && exact.second < 60));
  const date = isUsual ? instantAt(exact, exact.offsetSeconds) : undefined;
  if (date !== undefined) return date;
  const text = written.trim().replace(/^(\d{8})(\d{4}|\d{6})(?!\d)/, "$1T$2")
    .replace(YEAR_BEFORE_ZONE, " $<year> $<clock> ");
  clockPatterns ??= CLOCKS.map((clock) => new RegExp(`(?<!\\d)${clock}${ZONE}`, "i"));
  const found = clockPatterns.values().map((clock) => clock.exec(text)).find((hit) => hit);
  const { h = "0", m = "0", s = "0", f = "", half } = found?.groups ?? {};
  const day = dayOf(found ? text.replace(found[0], " ") : text, Boolean(found));
  if (day === undefined || Number(s) > 59) return undefined;
  let hour = Number(h);
  if (half !== undefined && hour <= 12) hour = hour % 12 + (half.toLowerCase() === "p" ? 12 : 0);
  const time = { ...day, hour, minute: Number(m), second: Number(s), nanosecond: parseFraction(f) };
  return instantAt(time, offsetOf(found?.groups ?? {}));
}

function offsetOf({ zone, sign, zh, zm }: Partial<Record<string, string>>): number | undefined {
  if (sign !== undefined) {
    const seconds = Number(zh) * 3600 + Number(zm ?? 0) * 60;
    // As in POSIX, GMT+3 is the zone that must add three hours to reach GMT.
    return (sign === "-") === (zone === undefined) ? 0 - seconds : seconds;
  }
  if (zone === undefined) return undefined;
  const [region, season] = zone.toUpperCase();
  const westward = "ECMP".indexOf(region!);
  return westward < 0 ? 0 : (-5 - westward + Number(season === "D")) * 3600;
}

function dayOf(text: string, hasClock: boolean): Required<Day> | undefined {
  const parts: Part[] = [];
  let weekday = -1;
  for (const token of text.match(/\d+|\p{L}+|[^]/gu) ?? []) {
    if (/^\d/.test(token)) parts.push(...numbersIn(token));
    else if (indexOfName(MONTHS, token) >= 0) {
      parts.push({ number: indexOfName(MONTHS, token) + 1, role: "month" });
    } else if (indexOfName(WEEKDAYS, token) >= 0) weekday = indexOfName(WEEKDAYS, token);
    else if (!FILLERS.test(token)) return undefined;
  }
  const isBare = !hasClock && weekday < 0;
  if (parts.length > 3 || (isBare && parts.length === 0)) return undefined;
  if (isBare && parts.length === 1 && parts[0]!.role === undefined) return undefined;
  return completed(assignRoles(parts), parts.every(({ role }) => role !== "year"), weekday);
}

function numbersIn(digits: string): Part[] {
  if (digits.length !== 6 && digits.length !== 8) {
    return [{ number: Number(digits), role: digits.length > 2 ? "year" : undefined }];
  }
  return [digits.slice(0, -4), digits.slice(-4, -2), digits.slice(-2)].flatMap(numbersIn);
}

/** Where size and names don't settle the order, it is month, day, year. */
function assignRoles(parts: readonly Part[]): Day {
  const rest = [...parts];
  const take = (index: number) => index < 0 ? undefined : rest.splice(index, 1)[0]?.number;
  const named = take(rest.findIndex(({ role }) => role === "month"));
  const yearAt = rest.findIndex(({ role, number }) => role === "year" || number > 31);
  const year = take(yearAt < 0 && parts.length === 3 ? rest.length - 1 : yearAt);
  if (named !== undefined) return { year, month: named, day: rest.length > 1 ? NaN : take(0) };
  if (rest.length < 2) return year === undefined ? { day: take(0) } : { year, month: take(0) };
  const month = take(yearAt !== 0 && rest[0]!.number > 12 ? 1 : 0);
  return { year, month, day: take(0) };
}

function completed(given: Day, isYearShort: boolean, weekday: number): Required<Day> | undefined {
  if (!isYearShort && given.month !== undefined && given.day !== undefined) {
    return given as Required<Day>;
  }
  const today = DateTime.now().civil;
  let { year = today.year, month = today.month } = given;
  if (isYearShort && given.year !== undefined) {
    year += 100 * Math.ceil((today.year - 50 - year) / 100);
  }
  if (given.day !== undefined) return { year, month, day: given.day };
  if (month < 1 || month > 12 || year > 262_142) return undefined;
  let date = Temporal.PlainDate.from({ year, month, day: today.day });
  if (weekday >= 0) date = date.add({ days: (weekday + 7 - date.dayOfWeek) % 7 });
  return { year: date.year, month: date.month, day: date.day };
}

export function unreadableDate(text: string): ShellError {
  return shellError("datetime_parse_error", `Unable to parse datetime: [${text}].`, {
    label: "this is not a date that exists, in a known layout",
    help: "Write it like 2024-05-17 14:30:00 +02:00, or give its layout to `into datetime -f`.",
  });
}

/** A date, or text that spells one. */
export function dateFrom(value: Value): DateTime {
  if (value instanceof DateTime) return value;
  if (typeof value !== "string") throw unsupportedInput(value, "date or string");
  const date = parseLooseDate(value);
  if (date === undefined) throw unreadableDate(value);
  return date;
}
