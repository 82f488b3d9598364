import {
  ByteStream,
  type Chunk,
  command,
  encodeUtf8,
  Float,
  floatText,
  type Int,
  isInt,
  Rec,
  toggle,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { cellPaths, mapCells, mapItems } from "../shared/cells.ts";
import { shortestText } from "../shared/number_text.ts";
import { endianFlag, isLittleEndian } from "./endian.ts";
import { toBytes, wholeOf } from "./into_binary.ts";

export const formatBits = command({
  name: "format bits",
  description: "Write a value's bytes as ones and zeros.",
  io: "binary -> string, int -> string, filesize -> string, duration -> string, " +
    "string -> string, bool -> string, table -> table, record -> record",
  rest: cellPaths,
  flags: { endian: endianFlag("big") },
  examples: [
    ["An int takes 1, 2, 4 or 8 bytes", "300 | format bits", "'00000001 00101100'"],
    ["Text is UTF-8", "'A' | format bits", "'01000001'"],
  ],
  run({ rest, flags }, input, call) {
    const isLittle = isLittleEndian(flags.endian ?? "big", call);
    if (input instanceof ByteStream) return ByteStream.from("string", streamedBits(input), input);
    return mapCells(input, rest, (value) => {
      if (typeof value === "string" || value instanceof Uint8Array) return bitsOf(value);
      const whole = wholeOf(value);
      if (whole === undefined) {
        throw unsupportedInput(value, "int, filesize, string, duration, binary, or bool");
      }
      const size = [1, 2, 4].find((n) => whole >= -(2 ** (8 * n - 1)) && whole < 2 ** (8 * n - 1));
      const bytes = toBytes(whole, true).slice(0, size);
      return bitsOf(isLittle ? bytes : bytes.reverse());
    });
  },
});

function bitsOf(chunk: Chunk): string {
  const bytes = typeof chunk === "string" ? encodeUtf8(chunk) : chunk;
  return Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0")).join(" ");
}

function* streamedBits(chunks: ByteStream): Generator<string> {
  let separator = "";
  for (const chunk of chunks) {
    if (chunk.length === 0) continue;
    yield separator + bitsOf(chunk);
    separator = " ";
  }
}

export const formatNumber = command({
  name: "format number",
  description: "Write a number in several bases and notations.",
  searchTerms: ["hex", "octal", "binary", "exponent"],
  io: "number -> record",
  flags: { "no-prefix": toggle("Leave out 0b, 0x and 0o", "n") },
  examples: [["In hexadecimal", "(255 | format number).lowerhex", "'0xff'"]],
  run: ({ flags }, input) => mapItems(input, (value) => notations(value, !flags["no-prefix"])),
});

function notations(value: Value, hasPrefix: boolean): Rec {
  if (!isInt(value) && !(value instanceof Float)) throw unsupportedInput(value, "float or int");
  const bits = BigInt(`0x${toBytes(value, false).toHex()}`);
  const prefix = (text: string) => hasPrefix ? text : "";
  const exponent = exponentText(value);
  const size = value instanceof Float ? Math.abs(value.value) : 0;
  const plain = value instanceof Float ? floatText(value.value) : String(value);
  return Rec.of({
    debug: size >= 1e16 || (size > 0 && size < 1e-4) ? exponent : plain,
    display: value instanceof Float ? shortestText(value.value) : plain,
    binary: prefix("0b") + bits.toString(2),
    lowerexp: exponent,
    upperexp: exponent.replace("e", "E"),
    lowerhex: prefix("0x") + bits.toString(16),
    upperhex: prefix("0x") + bits.toString(16).toUpperCase(),
    octal: prefix("0o") + bits.toString(8),
  });
}

function exponentText(number: Int | Float): string {
  if (number instanceof Float) {
    const { value } = number;
    if (Object.is(value, -0)) return "-0e0";
    return Number.isFinite(value) ? value.toExponential().replace("+", "") : floatText(value);
  }
  const [, first, others] = /^(-?\d)(\d*)$/.exec(String(number))!;
  return `${first}${`.${others}`.replace(/\.?0*$/, "")}e${others!.length}`;
}
