/** The dates that `touch --date` takes: a moment, steps from one, or both. */
import { DateTime } from "../../protocol/mod.ts";

const STEP =
  /(?:([+-]?\s*\d+|last|next)\s*)?\b(year|month|fortnight|week|day|hour|min(?:ute)?|sec(?:ond)?)s?\b(\s+ago)?/g;
const UNITS: Readonly<Record<string, string>> = { min: "minute", sec: "second", fortnight: "week" };
const WORDS = { yesterday: "-1 day", tomorrow: "1 day", today: "", now: "" };

/** Nanoseconds since 1970, or `undefined` if the text is no date. Steps start from `base`. */
export function readTouchDate(text: string, base: bigint): bigint | undefined {
  const steps: Temporal.DurationLike[] = [];
  const moment = text.toLowerCase()
    .replace(/\b(?:yesterday|tomorrow|today|now)\b/g, (word) => WORDS[word as keyof typeof WORDS])
    .replace(/(\d)(?=[a-z]{3})/g, "$1 ")
    .replace(STEP, (_, amount: string = "1", unit: string, ago: string | undefined) => {
      const count = amount === "last" ? -1 : amount === "next" ? 1 : +amount.replace(/\s/g, "");
      const scale = (ago === undefined ? 1 : -1) * (unit === "fortnight" ? 2 : 1);
      steps.push({ [`${UNITS[unit] ?? unit}s`]: count * scale });
      return "";
    }).trim();
  try {
    const start = moment === "" ? base : readMoment(moment.toUpperCase());
    if (start === undefined) return undefined;
    const zoned = new Temporal.ZonedDateTime(start, Temporal.Now.timeZoneId());
    return steps.reduce((time: Temporal.ZonedDateTime, step) => time.add(step), zoned)
      .epochNanoseconds;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function readMoment(text: string): bigint | undefined {
  if (/^@-?\d+$/.test(text)) return BigInt(text.slice(1)) * 1_000_000_000n;
  if (/^\d{4}-\d\d-\d\d(?:[T ][\d:.]+)?$/.test(text)) {
    return Temporal.PlainDateTime.from(text).toZonedDateTime(Temporal.Now.timeZoneId())
      .epochNanoseconds;
  }
  // `Date.parse` finds a date in almost any text, so it gets only what has a year.
  const millis = /\d{4}/.test(text) ? Date.parse(text) : NaN;
  return DateTime.parse(text)?.epochNanos ??
    (Number.isNaN(millis) ? undefined : BigInt(millis) * 1_000_000n);
}
