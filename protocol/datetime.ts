import { calendarDayOf, epochDayOf } from "./calendar.ts";

export const NANOS_PER_SECOND = 1_000_000_000n;
const SECONDS_PER_DAY = 86_400;

/** A reading of the calendar and clock. Months and days count from 1. */
export interface CivilTime {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nanosecond: number;
}

/** Seconds since 1970, were the time in UTC; `undefined` if there is no such day or time. */
export function secondsShownBy(time: CivilTime): number | undefined {
  const days = epochDayOf(time.year, time.month, time.day);
  if (days === undefined || time.hour > 23 || time.minute > 59 || time.second > 60) {
    return undefined;
  }
  return days * SECONDS_PER_DAY + time.hour * 3600 + time.minute * 60 + time.second;
}

const MOST_DAYS_REMEMBERED = 50_000;

/** A time zone: how many seconds ahead of UTC it is, at a time in seconds since 1970. */
export type Offsets = (epochSeconds: number) => number;

/** Asking the platform is slow, so a day on which the offset stays the same is asked about once. */
export function rememberedOffsets(ask: Offsets): Offsets {
  const byDay = new Map<number, number>();
  const steadyOffset = (day: number) => {
    const offset = ask(day * SECONDS_PER_DAY);
    return offset === ask((day + 1) * SECONDS_PER_DAY) ? offset : NaN;
  };
  return (epochSeconds) => {
    const day = Math.floor(epochSeconds / SECONDS_PER_DAY) | 0;
    let offset = byDay.get(day);
    if (offset === undefined) {
      if (byDay.size >= MOST_DAYS_REMEMBERED) byDay.clear();
      byDay.set(day, offset = steadyOffset(day));
    }
    return Number.isNaN(offset) ? ask(epochSeconds) : offset;
  };
}

/** This machine's time zone. */
export const localOffsetAt: Offsets = rememberedOffsets((epochSeconds) =>
  0 - Math.round(new Date(epochSeconds * 1000).getTimezoneOffset() * 60)
);

const RFC_3339 =
  /^(?:\d{4}|[+-]\d{4,6})-\d\d-\d\d(?:[Tt ]\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)?)?$/;

/** The parts of a date in RFC 3339, which may name no real day. The time and offset are optional. */
export function readRfc3339(text: string): CivilTime & { offsetSeconds?: number } | undefined {
  if (!RFC_3339.test(text)) return undefined;
  const pair = (at: number) =>
    at < text.length ? text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 11 * 0x30 : 0;
  const at = text.charCodeAt(0) < 0x30 ? text.indexOf("-", 1) : 4;
  const sign = text.length > at + 20 ? text[text.length - 6] : undefined;
  const hasOffset = sign === "+" || sign === "-";
  const isUtc = text.charCodeAt(text.length - 1) > 0x39;
  const offset = hasOffset ? pair(text.length - 5) * 3600 + pair(text.length - 2) * 60 : 0;
  const fractionEnd = text.length - (hasOffset ? 6 : isUtc ? 1 : 0);
  return {
    year: at === 4 ? pair(0) * 100 + pair(2) : Number(text.slice(0, at)),
    month: pair(at + 1),
    day: pair(at + 4),
    hour: pair(at + 7),
    minute: pair(at + 10),
    second: pair(at + 13),
    nanosecond: fractionEnd > at + 16 ? parseFraction(text.slice(at + 16, fractionEnd)) : 0,
    offsetSeconds: !hasOffset && !isUtc ? undefined : sign === "-" ? 0 - offset : offset,
  };
}

/** The nanoseconds in the digits after a second's point. */
export function parseFraction(digits: string): number {
  return Number(digits.slice(0, 9)) * 10 ** Math.max(9 - digits.length, 0) | 0;
}

/** An instant to the nanosecond, and the offset from UTC at which it is shown. */
export class DateTime {
  constructor(readonly epochNanos: bigint, readonly offsetSeconds: number) {}

  /** `undefined` if there is no such day or time. */
  static fromCivil(time: CivilTime, offsetSeconds: number): DateTime | undefined {
    const shown = secondsShownBy(time);
    if (shown === undefined || Math.abs(offsetSeconds) >= SECONDS_PER_DAY) return undefined;
    const nanos = BigInt(shown - offsetSeconds) * NANOS_PER_SECOND;
    return new DateTime(time.nanosecond ? nanos + BigInt(time.nanosecond) : nanos, offsetSeconds);
  }

  /** Reads RFC 3339. The time, or just the offset, may be left out, and is then zero. */
  static parse(text: string): DateTime | undefined {
    const reading = readRfc3339(text);
    return reading && DateTime.fromCivil(reading, reading.offsetSeconds ?? 0);
  }

  /** The instant at the offset that this machine's time zone had then. */
  static local(epochNanos: bigint): DateTime {
    return new DateTime(epochNanos, localOffsetAt(Number(epochNanos / NANOS_PER_SECOND)));
  }

  static now(): DateTime {
    return DateTime.local(Temporal.Now.instant().epochNanoseconds);
  }

  /** The calendar and clock at this value's own offset. `weekday` is 0 for Sunday. */
  get civil(): CivilTime & { readonly weekday: number } {
    const nanos = Number(this.epochNanos % NANOS_PER_SECOND);
    const seconds = Number(this.epochNanos / NANOS_PER_SECOND) - (nanos < 0 ? 1 : 0) +
      this.offsetSeconds;
    const days = Math.floor(seconds / SECONDS_PER_DAY);
    const clock = seconds - days * SECONDS_PER_DAY | 0;
    const { year, month, day } = calendarDayOf(days);
    return {
      year,
      month,
      day,
      hour: clock / 3600 | 0,
      minute: (clock / 60 | 0) % 60,
      second: clock % 60,
      nanosecond: nanos < 0 ? nanos + 1e9 : nanos,
      // 1970 began on a Thursday.
      weekday: (days % 7 + 11) % 7,
    };
  }

  /** The offset as `+05:30`. */
  offsetText(separator = ":"): string {
    const minutes = Math.round(Math.abs(this.offsetSeconds) / 60);
    const sign = this.offsetSeconds < 0 ? "-" : "+";
    return `${sign}${pad(Math.floor(minutes / 60))}${separator}${pad(minutes % 60)}`;
  }

  /** RFC 3339, with the fewest of 0, 3, 6 or 9 fraction digits that lose nothing. */
  toString(): string {
    const { year, month, day, hour, minute, second, nanosecond } = this.civil;
    const sign = year < 0 ? "-" : year > 9999 ? "+" : "";
    const fraction = nanosecond === 0 ? "" : `.${pad(nanosecond, 9).replace(/(000)+$/, "")}`;
    // One flat piece is far quicker to make, and to read, than a chain of a dozen.
    // deno-fmt-ignore
    const middle = String.fromCharCode(
      DASH, tens(month), units(month), DASH, tens(day), units(day), LETTER_T,
      tens(hour), units(hour), COLON, tens(minute), units(minute), COLON, tens(second), units(second),
    );
    return sign + pad(Math.abs(year), 4) + middle + fraction + this.offsetText();
  }

  toRfc2822(): string {
    const { year, month, day, hour, minute, second, weekday } = this.civil;
    return `${WEEKDAYS[weekday]!.slice(0, 3)}, ${day} ${MONTHS[month - 1]!.slice(0, 3)} ` +
      `${pad(year, 4)} ${pad(hour)}:${pad(minute)}:${pad(second)} ${this.offsetText("")}`;
  }
}

export const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
export const MONTHS =
  "January February March April May June July August September October November December"
    .split(" ");

const [DASH, COLON, LETTER_T] = [0x2d, 0x3a, 0x54];
const tens = (number: number) => 0x30 + (number / 10 | 0);
const units = (number: number) => 0x30 + number % 10;

function pad(number: number, width = 2): string {
  if (width === 2) return number < 10 ? `0${number}` : `${number}`;
  return String(number).padStart(width, "0");
}
