import {
  cantConvert,
  command,
  Float,
  isInt,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { parseFloatText } from "../shared/number_text.ts";

export const intoFloat = command({
  name: "into float",
  description: "Convert a value to a floating-point number.",
  searchTerms: ["convert", "number", "decimal"],
  io: "int -> float, string -> float, bool -> float, float -> float, table -> table, " +
    "record -> record, list<any> -> list<float>",
  rest: cellPaths,
  examples: [
    ["Convert several kinds", "['2.5e2' 3 false] | into float", "[250.0, 3.0, 0.0]"],
    ["Convert a field", "{price: '9.99'} | into float price", "{price: 9.99}"],
  ],
  run: ({ rest }, input) => mapCells(input, rest, toFloat),
});

function toFloat(value: Value): Float {
  if (value instanceof Float) return value;
  if (isInt(value) || typeof value === "boolean") return new Float(Number(value));
  if (typeof value !== "string") throw unsupportedInput(value, "string, int or bool");
  const number = parseFloatText(value.trim());
  if (number !== undefined) return new Float(number);
  throw cantConvert(value, "float", undefined, `"${value}" is not a number.`);
}
