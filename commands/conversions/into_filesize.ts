import {
  bytesPerUnit,
  cantConvert,
  command,
  Filesize,
  Float,
  isInt,
  scaleDecimal,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { wholeAmount } from "./units.ts";

export const intoFilesize = command({
  name: "into filesize",
  description: "Convert a number of bytes, or text with a unit, to a filesize.",
  searchTerms: ["convert", "size", "bytes"],
  io: "int -> filesize, number -> filesize, string -> filesize, filesize -> filesize, " +
    "table -> table, record -> record, list<int> -> list<filesize>, " +
    "list<number> -> list<filesize>, list<string> -> list<filesize>, " +
    "list<filesize> -> list<filesize>, list<any> -> list<filesize>",
  rest: cellPaths,
  examples: [["Numbers and text", "[512 '1.5 kB' '2Ki'] | into filesize", "[512B, 1500B, 2048B]"]],
  run: ({ rest }, input) => mapCells(input, rest, toFilesize),
});

function toFilesize(value: Value): Filesize {
  if (value instanceof Filesize) return value;
  if (value === null || isInt(value)) return new Filesize(value ?? 0);
  if (value instanceof Float) return new Filesize(wholeAmount(value.value, "filesize"));
  if (typeof value !== "string") throw unsupportedInput(value, "string and int");
  const [, amount = "", unit = ""] =
    /^([+-]?[\d.]+)\s*([a-z]*)$/i.exec(value.trim().replaceAll(",", "")) ?? [];
  const scale = bytesPerUnit(unit) ?? bytesPerUnit(`${unit}B`);
  const isPartByte = unit === "" && amount.includes(".");
  const bytes = scale === undefined || isPartByte ? undefined : scaleDecimal(amount, scale);
  if (bytes !== undefined) return new Filesize(wholeAmount(bytes, "filesize"));
  throw cantConvert(value, "filesize", undefined, `"${value}" is not a size such as 1.5 MB.`);
}
