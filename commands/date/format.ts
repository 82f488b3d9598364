import { arg, command, DateTime, toggle } from "../../protocol/mod.ts";
import { mapItems } from "../shared/cells.ts";
import { dateFormatter } from "../shared/strftime.ts";

export const formatDate = command({
  name: "format date",
  description: "Write a date by a pattern of % codes.",
  io:
    "datetime -> string, string -> string, nothing -> table, any -> table, list<datetime> -> list<string>, list<string> -> list<string>",
  isConst: true,
  optional: { "format string": arg("string", "The pattern; RFC 2822 by default") },
  flags: { list: toggle("List the codes instead", "l") },
  examples: [[
    "The day alone",
    "2024-02-29T08:30:00Z | format date '%-d %B %Y'",
    "'29 February 2024'",
  ]],
  run(args, input) {
    const write = dateFormatter(args["format string"] ?? "%a, %-d %b %Y %T %z");
    return mapItems(
      input,
      (value) => write(value instanceof DateTime ? value : DateTime.parse(String(value))!),
    );
  },
});
