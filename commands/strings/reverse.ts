import { command, decodeUtf8, encodeUtf8, isAscii } from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { mapText, textTo } from "./text_cells.ts";

/** How many characters are made into a string by one call. */
const BATCH = 4096;

function reversed(text: string): string {
  if (text.length > BATCH && isAscii(text)) return decodeUtf8(encodeUtf8(text).reverse())!;
  let result = "";
  for (let at = text.length; at > 0;) {
    const units: number[] = [];
    while (at > 0 && units.length < BATCH) {
      const unit = text.charCodeAt(--at);
      if ((unit & 0xfc00) === 0xdc00 && at > 0) units.push(text.charCodeAt(--at));
      units.push(unit);
    }
    result += String.fromCharCode(...units);
  }
  return result;
}

export const strReverse = command({
  name: "str reverse",
  description: "Put the characters of text in the opposite order.",
  io: textTo("string"),
  isConst: true,
  rest: cellPaths,
  examples: [
    ["Reverse a word", "'stressed' | str reverse", "'desserts'"],
    ["Reverse one column", "[[a b]; [on no]] | str reverse a", "[[a, b]; [no, no]]"],
  ],
  run: ({ rest }, input) => mapText(input, rest, reversed),
});
