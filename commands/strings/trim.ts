import { command, flag, isList, Rec, shellError, toggle, type Value } from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { onlyText, textTo } from "./text_cells.ts";
import { codePointCount } from "./text_units.ts";

/** Nushell trims only ASCII white space: a no-break space stays. */
const isSpace = (code: number) => code === 32 || (code >= 9 && code <= 13);

function trimWhitespace(text: string, left: boolean, right: boolean): string {
  let start = 0;
  let end = text.length;
  while (left && start < end && isSpace(text.charCodeAt(start))) start++;
  while (right && end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

function trimCharacter(text: string, character: string, left: boolean, right: boolean): string {
  let start = 0;
  let end = text.length;
  while (left && text.startsWith(character, start)) start += character.length;
  while (right && end > start && text.endsWith(character, end)) end -= character.length;
  return text.slice(start, end);
}

export const strTrim = command({
  name: "str trim",
  description: "Remove white space, or a given character, from the ends of text.",
  io: textTo("string"),
  isConst: true,
  rest: cellPaths,
  flags: {
    char: flag("string", "The character to remove instead of white space", "c"),
    left: toggle("Trim only the start", "l"),
    right: toggle("Trim only the end", "r"),
  },
  examples: [
    ["Trim both ends", "'  tidy ' | str trim", "'tidy'"],
    ["Drop leading zeros", "'00700' | str trim --left --char '0'", "'700'"],
    ["Trim every string in a record", "{a: ' x ', n: 1} | str trim", "{a: x, n: 1}"],
  ],
  run({ rest, flags }, input, call) {
    const { char } = flags;
    if (char !== undefined && codePointCount(char) > 1) {
      throw shellError("error", "Trim only works with a single character.", {
        label: "needs a single character",
        span: call.spanOf("char"),
      });
    }
    const left = flags.left || !flags.right;
    const right = flags.right || !flags.left;
    const trim = (value: Value) => {
      if (typeof value !== "string") return value;
      return char ? trimCharacter(value, char, left, right) : trimWhitespace(value, left, right);
    };
    return mapCells(input, rest, (value) => {
      if (rest.length > 0) return trim(onlyText(value));
      return value instanceof Rec ? value.map(trim) : isList(value) ? value.map(trim) : trim(value);
    });
  },
});
