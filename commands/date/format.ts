import { arg, command, type DateTime, toggle } from "../../protocol/mod.ts";
import { mapItems } from "../shared/cells.ts";
import { dateFormatter } from "../../protocol/strftime.ts";
import { localeOf } from "./locale.ts";
import { dateFrom } from "./loose_date.ts";
import { patternCodes } from "./pattern_codes.ts";

export const formatDate = command({
  name: "format date",
  description: "Write a date by a pattern of % codes.",
  category: "strings",
  searchTerms: ["strftime"],
  io: "datetime -> string, string -> string, nothing -> table, any -> table, " +
    "list<datetime> -> list<string>, list<string> -> list<string>",
  isConst: true,
  optional: { "format string": arg("string", "The pattern; RFC 2822 by default") },
  flags: { list: toggle("List the codes that a pattern can hold", "l") },
  examples: [
    ["The day alone", "2024-03-05T08:30:00Z | format date '%F'", "'2024-03-05'"],
    ["A dash drops the padding", "'2024-03-05 08:30' | format date '%-H.%M'", "'8.30'"],
  ],
  run({ "format string": pattern, flags }, input, call) {
    if (flags.list) return patternCodes();
    const write = pattern === undefined
      ? defaultText
      : dateFormatter(pattern, call.spanOf("format string"), localeOf(call.env));
    return mapItems(input, (value) => write(dateFrom(value)));
  },
});

/** RFC 2822 has room for only four digits of year. */
function defaultText(date: DateTime): string {
  const { year } = date.civil;
  return year >= 0 && year <= 9999 ? date.toRfc2822() : date.toString();
}
