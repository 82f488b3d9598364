import { command, decodeUtf8, encodeUtf8 } from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { mapText, textTo } from "./text_cells.ts";

const SHORT_TEXT = 64;

function reversed(text: string): string {
  if (text.length < SHORT_TEXT) return [...text].reverse().join("");
  // A string for each character of a large text would fill the memory.
  const bytes = encodeUtf8(text).reverse();
  if (bytes.length > text.length) {
    for (let start = 0, end = 0; start < bytes.length; start = ++end) {
      while (isContinuation(bytes[end]!)) end++;
      if (end > start) bytes.subarray(start, end + 1).reverse();
    }
  }
  return decodeUtf8(bytes)!;
}

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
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
