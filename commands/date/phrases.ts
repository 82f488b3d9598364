/** Reads English phrases such as `next friday at 9:00` and `2 days ago`. */
import { MONTHS, WEEKDAYS } from "../../protocol/mod.ts";
import { indexOfName } from "../shared/local_time.ts";

type Moment = Temporal.PlainDateTime;

const NAMED_DAYS = new Map([["yesterday", -1], ["today", 0], ["tomorrow", 1], ["overmorrow", 2]]);
const DIRECTIONS: Readonly<Record<string, number>> = { last: -1, this: 0, next: 1 };
const AMOUNT = /^(\d+|an?) ?(year|month|week|day|hour|min(?:ute)?|sec(?:ond)?)s?$/;
const CLOCK = /(?:,? at |, | |^)(\d\d?):(\d\d?)(?::(\d\d?))?(?:, | |$)/;

/** `undefined` if the phrase is not understood, or names no real time. */
export function parsePhrase(phrase: string, now: Moment): Moment | undefined {
  try {
    return momentOf(phrase.trim().toLowerCase().replace(/\s+/g, " "), now);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function momentOf(phrase: string, now: Moment): Moment | undefined {
  if (phrase === "now") return now;
  if (phrase.startsWith("in ")) return shifted(now, phrase.slice(3), 1);
  const [, span, anchor] = /^(.*?) ago(?: at (.*))?$/.exec(phrase) ?? [];
  if (span !== undefined) {
    const start = anchor === undefined ? now : momentOf(anchor, now);
    return start && shifted(start, span, -1);
  }
  const spaced = phrase.replace(/^(\d+-\d+-\d+)t(\S+?)z?$/, "$1 $2");
  const [clock, hour, minute, second = 0] = CLOCK.exec(spaced) ?? [];
  if (clock === undefined) return dayOf(phrase, now);
  const day = spaced.replace(clock, "");
  const time = new Temporal.PlainTime(Number(hour), Number(minute), Number(second));
  return (day === "" ? now : dayOf(day, now))?.withPlainTime(time);
}

function shifted(start: Moment, span: string, direction: number): Moment | undefined {
  let moment = start;
  for (const part of span.split(/,? and |, ?|(?<=[a-z]) (?=\d)/)) {
    const [, count, unit] = AMOUNT.exec(part) ?? [];
    if (unit === undefined) return undefined;
    const field = unit === "min" ? "minute" : unit === "sec" ? "second" : unit;
    moment = moment.add({
      [`${field}s`]: (count!.startsWith("a") ? 1 : Number(count)) * direction,
    });
  }
  return moment;
}

function dayOf(phrase: string, now: Moment): Moment | undefined {
  if (NAMED_DAYS.has(phrase)) return now.add({ days: NAMED_DAYS.get(phrase) });
  const exactly = (year: string | number, month: string | number, day: string) =>
    now.with({ year: Number(year), month: Number(month), day: Number(day) }, {
      overflow: "reject",
    });
  const numeric = /^(\d+)-(\d+)-(\d+)$/.exec(phrase);
  if (numeric !== null) return exactly(numeric[1]!, numeric[2]!, numeric[3]!);
  const [, day, month, year = now.year] = /^(\d+) ([a-z]+)(?: (\d+))?$/.exec(phrase) ?? [];
  if (day !== undefined) return exactly(year, indexOfName(MONTHS, month!) + 1, day);
  return relativeDay(phrase, now);
}

function relativeDay(phrase: string, now: Moment): Moment | undefined {
  const [, which = "next", inWeek, name = ""] =
    /^(?:(last|this|next) (week )?)?([a-z]+)$/.exec(phrase) ?? [];
  const direction = DIRECTIONS[which]!;
  const weekday = indexOfName(WEEKDAYS, name);
  if (weekday < 0) {
    const isUnit = phrase !== name && !inWeek && /^(year|month|week|day)$/.test(name);
    return isUnit ? now.add({ [`${name}s`]: direction }) : undefined;
  }
  const ahead = (weekday || 7) - now.dayOfWeek;
  if (inWeek !== undefined) return now.add({ days: ahead + 7 * direction });
  const coming = (ahead + 7) % 7;
  return now.add({ days: direction < 0 ? coming - 7 : coming || 7 * direction });
}
