import {
  cantConvert,
  command,
  numberOf,
  toggle,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { parseFloatText } from "../shared/number_text.ts";

export const intoBool = command({
  name: "into bool",
  description: "Convert a value to true or false.",
  searchTerms: ["convert", "boolean"],
  io: "int -> bool, number -> bool, string -> bool, bool -> bool, nothing -> bool, " +
    "list<any> -> table, table -> table, record -> record",
  rest: cellPaths,
  flags: { relaxed: toggle("Take null and empty text as false, and other text as true") },
  examples: [
    ["Zero is false", "[0 2 'TRUE' '0.0'] | into bool", "[false, true, true, false]"],
    ["Accept any text", "['yes' '' null] | into bool --relaxed", "[true, false, false]"],
  ],
  run: ({ rest, flags }, input) => mapCells(input, rest, (value) => toBool(value, flags.relaxed)),
});

function toBool(value: Value, isRelaxed: boolean): boolean {
  if (typeof value === "boolean") return value;
  if (value === null && isRelaxed) return false;
  if (typeof value !== "string") {
    const number = numberOf(value);
    if (number === undefined) throw unsupportedInput(value, "bool, int, float or string");
    return !(Math.abs(number) < Number.EPSILON);
  }
  const text = value.trim().toLowerCase();
  if (text === "true" || text === "false") return text === "true";
  const number = parseFloatText(text);
  if (number !== undefined) return number !== 0;
  if (isRelaxed) return value !== "";
  throw cantConvert(value, "boolean", undefined, 'Only "true", "false" and numbers convert.');
}
