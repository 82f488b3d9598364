import {
  command,
  DateTime,
  incorrectValue,
  Rec,
  toggle,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { mapItems } from "../shared/cells.ts";
import { instantAt } from "../shared/local_time.ts";
import { parsePhrase } from "./phrases.ts";

const SAMPLES = [
  "now",
  "yesterday",
  "tomorrow at 7:15",
  "monday",
  "next thursday 12:00",
  "last week wednesday",
  "next month",
  "14 march",
  "2030-01-31 23:59:59",
  "in 90 minutes",
  "in a week and 2 days",
  "an hour ago",
  "3 days ago at 18:00",
];

export const dateFromHuman = command({
  name: "date from-human",
  description: "Read a date from an English phrase, such as `2 days ago`.",
  searchTerms: ["relative", "tomorrow", "parse"],
  io: "string -> datetime, nothing -> table, list<string> -> list<datetime>, " +
    "list<datetime> -> list<datetime>",
  flags: { list: toggle("Show the kinds of phrase that are understood", "l") },
  examples: [
    [
      "A day and a time",
      "'next monday at 9:30' | date from-human | format date '%u %R'",
      "'1 09:30'",
    ],
    ["Count back from now", "'2 weeks ago' | date from-human"],
  ],
  run({ flags }, input) {
    if (!flags.list) return mapItems(input, fromPhrase);
    return SAMPLES.map((phrase) =>
      Rec.of({ "parseable human datetime examples": phrase, result: fromPhrase(phrase) })
    );
  },
});

function fromPhrase(value: Value): DateTime {
  if (value instanceof DateTime) return value;
  if (typeof value !== "string") throw unsupportedInput(value, "string");
  const moment = parsePhrase(value, Temporal.Now.plainDateTimeISO());
  const date = moment && instantAt({
    year: moment.year,
    month: moment.month,
    day: moment.day,
    hour: moment.hour,
    minute: moment.minute,
    second: moment.second,
    nanosecond: moment.millisecond * 1e6 + moment.microsecond * 1e3 + moment.nanosecond,
  });
  if (date !== undefined) return date;
  const help = "`date from-human --list` shows what is understood.";
  throw incorrectValue(`cannot parse '${value}' as a humanized date`, undefined, help);
}
