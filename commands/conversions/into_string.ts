import {
  baseOf,
  ByteStream,
  type Call,
  cantConvert,
  CellPath,
  coerceText,
  command,
  DateTime,
  Duration,
  Filesize,
  flag,
  Float,
  type Int,
  isInt,
  Rec,
  shellError,
  textStyleOf,
  toggle,
  toText,
  type Value,
} from "../../protocol/mod.ts";
import { dateFormatter } from "../../protocol/strftime.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { fixedText, shortestText } from "../shared/number_text.ts";

const MOST_DECIMALS = 65_535;

export const intoString = command({
  name: "into string",
  description: "Convert a value to text.",
  searchTerms: ["convert", "text"],
  io: "binary -> string, int -> string, number -> string, string -> string, glob -> string, " +
    "bool -> string, filesize -> string, datetime -> string, duration -> string, " +
    "cell-path -> string, range -> string, list<any> -> list<string>, table -> table, " +
    "record -> record",
  rest: cellPaths,
  flags: {
    "group-digits": toggle("Separate the thousands of an int or filesize", "g"),
    decimals: flag("int", "How many digits to keep after the point", "d"),
  },
  examples: [
    ["Convert several kinds", "[7 true 90sec] | into string", "['7', 'true', '1min 30sec']"],
    ["Round a number", "3.14159 | into string --decimals 2", "'3.14'"],
    ["Separate thousands", "1500000 | into string --group-digits", "'1,500,000'"],
  ],
  run({ rest, flags }, input, call) {
    const { decimals, "group-digits": isGrouped } = flags;
    if (decimals !== undefined && (decimals < 0 || decimals > MOST_DECIMALS)) {
      throw shellError("type_mismatch", "Type mismatch.", {
        label: `the number of decimals can't be negative, or over ${MOST_DECIMALS}`,
        span: call.spanOf("decimals"),
      });
    }
    if (input instanceof ByteStream && rest.length === 0) {
      if (input.kind === "binary") throw notText(input.collect());
      // Collecting a program's output drops its last newline.
      if (input.check === undefined) return ByteStream.from("string", input.texts(), input);
      const output = input.collect();
      if (typeof output === "string") return output;
      throw notText(output);
    }
    const places = decimals as number | undefined;
    return mapCells(input, rest, (value) => stringOf(baseOf(value), places, isGrouped, call));
  },
});

function stringOf(value: Value, decimals: number | undefined, isGrouped: boolean, call: Call) {
  if (typeof value === "string") return value;
  if (isInt(value)) {
    const whole = isGrouped ? grouped(value) : String(value);
    return decimals ? `${whole}.${"0".repeat(decimals)}` : whole;
  }
  if (value instanceof Float) {
    return decimals === undefined ? shortestText(value.value) : fixedText(value.value, decimals);
  }
  if (value instanceof Filesize) {
    return isGrouped ? grouped(value.bytes) : toText(value, textStyleOf(call.env));
  }
  if (value instanceof DateTime) return clockText(value);
  if (value === null || value instanceof Duration || value instanceof CellPath) {
    return toText(value, textStyleOf(call.env));
  }
  if (value instanceof Rec || value instanceof Uint8Array) throw notText(value);
  return coerceText(value);
}

function notText(value: Value) {
  const mend = value instanceof Rec ? "to nuon" : "decode";
  return cantConvert(value, "string", undefined, `Try the \`${mend}\` command.`);
}

function grouped(number: Int): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** The layout of C's `asctime`. */
export function clockText(date: DateTime): string {
  return dateFormatter("%c")(date);
}
