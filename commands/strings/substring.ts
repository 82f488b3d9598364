import { arg, cantConvert, command, encodeUtf8, Range } from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { endWithin, requireIntRange, startWithin } from "../shared/range_bounds.ts";
import { graphemeBounds } from "./graphemes.ts";
import { onlyText, textTo } from "./text_cells.ts";
import { byteBounds, countsGraphemes, unitFlags } from "./text_units.ts";

function sliceBytes(text: string, range: Range): string {
  const bounds = byteBounds(text, range);
  if (bounds !== undefined) return text.slice(bounds[0], bounds[1]);
  const bytes = encodeUtf8(text);
  const part = bytes.subarray(startWithin(range, bytes.length), endWithin(range, bytes.length));
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(part);
}

function sliceGraphemes(text: string, range: Range): string {
  const bounds = graphemeBounds(text);
  const count = bounds.length - 1;
  return text.slice(bounds[startWithin(range, count)], bounds[endWithin(range, count)]);
}

export const strSubstring = command({
  name: "str substring",
  description: "Take the part of text that lies in a range of positions.",
  details: "Positions are UTF-8 bytes from 0, and negative ones count from the end. A character " +
    "that the range cuts through becomes U+FFFD; --grapheme-clusters avoids that.",
  io: textTo("string"),
  isConst: true,
  required: { range: arg("any", "The positions to keep") },
  rest: cellPaths,
  flags: unitFlags,
  examples: [
    ["Take the start", "'notebook' | str substring 0..3", "'note'"],
    ["Take the end", "'crème brûlée' | str substring --grapheme-clusters (-6)..", "'brûlée'"],
  ],
  run({ range, rest, flags }, input, call) {
    if (!(range instanceof Range)) throw cantConvert(range, "range", call.spanOf("range"));
    requireIntRange(range, call.spanOf("range"));
    const slice = countsGraphemes(flags) ? sliceGraphemes : sliceBytes;
    return mapCells(input, rest, (value) => slice(onlyText(value), range));
  },
});
