import {
  arg,
  command,
  flag,
  isAscii,
  type Range,
  shellError,
  type Span,
  toggle,
  utf8Length,
} from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { requireIntRange } from "../shared/range_bounds.ts";
import { graphemeBounds } from "./graphemes.ts";
import { mapText, textTo } from "./text_cells.ts";
import { byteBounds, countsGraphemes, unitFlags } from "./text_units.ts";

function boundsOf(text: string, range: Range, span: Span): [number, number] {
  const bounds = byteBounds(text, range);
  if (bounds !== undefined) return bounds;
  throw shellError("out_of_bounds", `The range ${range} is out of the bounds of the input.`, {
    label: "this byte index is not a character boundary",
    span,
  });
}

/** Which grapheme starts at this UTF-16 position; -1 if none does. */
function graphemeAt(text: string, position: number): number {
  return position < text.length ? graphemeBounds(text).indexOf(position) : -1;
}

export const strIndexOf = command({
  name: "str index-of",
  description: "Find where some text first occurs in other text, or give -1.",
  io: textTo("int"),
  isConst: true,
  required: { string: arg("string", "The text to look for") },
  rest: cellPaths,
  flags: {
    ...unitFlags,
    range: flag("range", "Search only these bytes", "r"),
    end: toggle("Find the last occurrence", "e"),
  },
  examples: [
    ["Find the first", "'banana' | str index-of an", "1"],
    ["Find the last", "'banana' | str index-of --end an", "3"],
    ["Search a part", "'banana' | str index-of b --range 1..", "-1"],
  ],
  run({ string, rest, flags }, input, call) {
    const byGraphemes = countsGraphemes(flags);
    const span = call.spanOf("range");
    const range = flags.range && requireIntRange(flags.range, span);
    return mapText(input, rest, (text) => {
      const bounds = range && boundsOf(text, range, span);
      const part = bounds ? text.slice(bounds[0], bounds[1]) : text;
      const found = flags.end ? part.lastIndexOf(string) : part.indexOf(string);
      if (found < 0) return -1;
      const index = found + (bounds?.[0] ?? 0);
      if (byGraphemes) return graphemeAt(text, index);
      return range && isAscii(text) ? index : utf8Length(text.slice(0, index));
    });
  },
});
