import { command, relativeDateText } from "../../protocol/mod.ts";
import { mapItems } from "../shared/cells.ts";
import { dateFrom } from "./loose_date.ts";

export const dateHumanize = command({
  name: "date humanize",
  description: "Say roughly how far a date is from now.",
  searchTerms: ["relative", "ago"],
  io: "datetime -> string, string -> string, list<datetime> -> list<string>, " +
    "list<string> -> list<string>",
  examples: [["A recent time", "(date now) - 3hr | date humanize", "'3 hours ago'"]],
  run: (_, input) => mapItems(input, (value) => relativeDateText(dateFrom(value))),
});
