import { calendarDayOf, epochDayOf } from "./calendar.ts";

const NANOS_PER_SECOND = 1_000_000_000n;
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

const RFC_3339 =
  /^(\d{4}|[+-]\d{4,6})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d):(\d\d)(?:\.(\d+))?(?:[Zz]|([+-])(\d\d):(\d\d))?)?$/;

/** An instant to the nanosecond, and the offset from UTC at which it is shown. */
export class DateTime {
  constructor(readonly epochNanos: bigint, readonly offsetSeconds: number) {}

  /** `undefined` if there is no such day or time. */
  static fromCivil(time: CivilTime, offsetSeconds: number): DateTime | undefined {
    const days = epochDayOf(time.year, time.month, time.day);
    if (days === undefined) return undefined;
    if (time.hour > 23 || time.minute > 59 || time.second > 60) return undefined;
    if (Math.abs(offsetSeconds) >= SECONDS_PER_DAY) return undefined;
    const clock = time.hour * 3600 + time.minute * 60 + time.second;
    const seconds = BigInt(days * SECONDS_PER_DAY + clock - offsetSeconds);
    return new DateTime(seconds * NANOS_PER_SECOND + BigInt(time.nanosecond), offsetSeconds);
  }

  /** Reads RFC 3339. The time, or just the offset, may be left out, and is then zero. */
  static parse(text: string): DateTime | undefined {
    const found = RFC_3339.exec(text);
    if (found === null) return undefined;
    const part = (index: number) => Number(found[index] ?? 0);
    const offset = part(9) * 3600 + part(10) * 60;
    return DateTime.fromCivil({
      year: part(1),
      month: part(2),
      day: part(3),
      hour: part(4),
      minute: part(5),
      second: part(6),
      nanosecond: found[7] === undefined ? 0 : Number(found[7].slice(0, 9).padEnd(9, "0")),
    }, found[8] === "-" ? 0 - offset : offset);
  }

  /** The instant at the offset that this machine's time zone had then. */
  static local(epochNanos: bigint): DateTime {
    const minutesBehind = new Date(Number(epochNanos / 1_000_000n)).getTimezoneOffset();
    return new DateTime(epochNanos, 0 - Math.round(minutesBehind * 60));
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
    return `${sign}${pad(Math.abs(year), 4)}-${pad(month)}-${pad(day)}` +
      `T${pad(hour)}:${pad(minute)}:${pad(second)}${fraction}${this.offsetText()}`;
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

function pad(number: number, width = 2): string {
  if (width === 2) return number < 10 ? `0${number}` : `${number}`;
  return String(number).padStart(width, "0");
}
