import {
  command,
  Filesize,
  flag,
  Float,
  isInt,
  unsupportedInput,
  type Value,
} from "../../../protocol/mod.ts";
import { mapItems } from "../../shared/cells.ts";
import { countOf } from "../../shared/counts.ts";
import { ESCAPES } from "../../shared/display_width.ts";
import { shortestText } from "../../shared/number_text.ts";
import { graphemeCount } from "../../strings/graphemes.ts";

export const fill = command({
  name: "fill",
  description: "Pad text or a number to a width.",
  searchTerms: ["pad", "align", "justify"],
  io: "int -> string, float -> string, string -> string, filesize -> string, " +
    "list<int> -> list<string>, list<float> -> list<string>, list<string> -> list<string>, " +
    "list<filesize> -> list<string>, list<any> -> list<string>",
  flags: {
    width: flag("int", "The least width, in characters; 1 by default", "w"),
    alignment: flag("string", "Where the text goes: left, right, center or middleright", "a", {
      choices: ["left", "right", "center", "middle", "middleright"],
    }),
    character: flag("string", "What to pad with; a space by default", "c"),
  },
  examples: [
    ["Pad a number with zeros", "7 | fill -w 3 -a right -c 0", "'007'"],
    ["Centre a title", "'menu' | fill -w 8 -a center -c '='", "'==menu=='"],
  ],
  run({ flags: { width = 1, alignment = "left", character = " " } }, input, call) {
    const least = countOf(width, call.spanOf("width"));
    const side = alignment.toLowerCase();
    return mapItems(input, (value) => {
      const text = textOf(value);
      const shown = text.includes("\x1b") ? text.replace(ESCAPES, "") : text;
      const gap = Math.max(0, least - graphemeCount(shown));
      const before = shareBefore(side, gap);
      return character.repeat(before) + text + character.repeat(gap - before);
    });
  },
});

function shareBefore(alignment: string, gap: number): number {
  if (alignment === "r" || alignment === "right") return gap;
  if (["c", "center", "m", "middle"].includes(alignment)) return Math.floor(gap / 2);
  return ["cr", "centerright", "mr", "middleright"].includes(alignment) ? Math.ceil(gap / 2) : 0;
}

function textOf(value: Value): string {
  if (typeof value === "string" || isInt(value)) return String(value);
  if (value instanceof Float) return shortestText(value.value);
  if (value instanceof Filesize) return String(value.bytes);
  throw unsupportedInput(value, "int, filesize, float or string");
}
