import {
  cantConvert,
  command,
  DateTime,
  fitsInt,
  flag,
  Float,
  incorrectValue,
  type Int,
  int,
  isInt,
  shellError,
  toggle,
  truncateToInt,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { parseFloatText, shortestText } from "../shared/number_text.ts";
import { endianFlag, isLittleEndian } from "./endian.ts";
import { wholeOf } from "./into_binary.ts";

const PREFIXES: Readonly<Record<string, number>> = { "0b": 2, "0o": 8, "0x": 16 };

export const intoInt = command({
  name: "into int",
  description: "Convert a value to an integer.",
  searchTerms: ["convert", "number", "natural"],
  io: "string -> int, number -> int, bool -> int, datetime -> int, duration -> int, " +
    "filesize -> int, binary -> int, table -> table, record -> record, " +
    "list<string> -> list<int>, list<number> -> list<int>, list<bool> -> list<int>, " +
    "list<datetime> -> list<int>, list<duration> -> list<int>, list<filesize> -> list<int>, " +
    "list<any> -> list<int>",
  rest: cellPaths,
  flags: {
    radix: flag("number", "The base that the digits are in, from 2 to 36", "r"),
    endian: endianFlag("native"),
    signed: toggle("Read binary as a two's complement number", "s"),
  },
  examples: [
    ["Fractions are dropped", "['42' 7.9 true 2kB] | into int", "[42, 7, 1, 2000]"],
    ["Read hexadecimal", "'c0de' | into int --radix 16", "49374"],
    ["Read bytes", "0x[ff fe] | into int --signed --endian big", "-2"],
  ],
  run({ rest, flags }, input, call) {
    if (flags.radix === undefined && flags.endian === undefined && !flags.signed) {
      if (typeof input === "string" && rest.length === 0) return fromText(input);
      return mapCells(input, rest, toInt);
    }
    const radix = isInt(flags.radix) ? Number(flags.radix) : 10;
    if (radix < 2 || radix > 36) {
      throw shellError("type_mismatch", "Type mismatch.", {
        label: "Radix must lie in the range [2, 36]",
        span: call.spanOf("radix"),
      });
    }
    const isLittle = isLittleEndian(flags.endian ?? "native", call);
    return mapCells(input, rest, (value) => {
      if (value instanceof Uint8Array) return fromBytes(value, isLittle, flags.signed);
      if (radix === 10) return toInt(value);
      if (typeof value === "string") return fromDigits(value.trim(), radix);
      const isNumber = isInt(value) || value instanceof Float;
      return isNumber ? fromDigits(String(toInt(value)), radix) : toInt(value);
    });
  },
});

function toInt(value: Value): Int {
  if (typeof value === "string") return fromText(value);
  if (isInt(value)) return value;
  if (value instanceof Float) return floatToInt(value.value, value);
  const whole = wholeOf(value);
  if (whole !== undefined) return whole;
  if (value instanceof Uint8Array) return fromBytes(value, true, false);
  if (!(value instanceof DateTime)) {
    throw unsupportedInput(value, "int, float, filesize, date, string, binary, duration, or bool");
  }
  if (fitsInt(value.epochNanos)) return int(value.epochNanos);
  throw incorrectValue("out of range: a timestamp reaches only from 1677-09-21 to 2262-04-11");
}

function floatToInt(number: number, source: Value): Int {
  if (number < 2 ** 63 && number >= -(2 ** 63)) return truncateToInt(number);
  throw cantConvert(source, "int", undefined, `No 64-bit int is ${shortestText(number)}.`);
}

/** Up to 15 digits are summed in place, since they are exact and by far the usual case. */
function fromText(text: string): Int {
  const { length } = text;
  const first = text.charCodeAt(0) === 45 ? 1 : 0;
  if (length === first || length > 15) return fromLooseText(text);
  let sum = 0;
  for (let i = first; i < length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return fromLooseText(text);
    sum = sum * 10 + digit;
  }
  return first === 1 ? 0 - sum : sum;
}

function fromLooseText(written: string): Int {
  const text = written.trim().replaceAll(",", "");
  if (/^(?:0[box]|[+-]?\d+$)/.test(text)) return fromDigits(text, 10);
  const number = parseFloatText(text);
  if (number !== undefined) return floatToInt(number, written);
  throw cantConvert(written, "int", undefined, `"${written}" does not represent a valid integer.`);
}

/** A prefix such as `0x` overrules the radix. */
function fromDigits(text: string, usualRadix: number): Int {
  const prefixed = PREFIXES[text.slice(0, 2)];
  const radix = prefixed ?? usualRadix;
  const [, sign, digits] = /^([+-]?)([\da-z]+)$/i.exec(prefixed ? text.slice(2) : text) ?? [];
  const refuse = (why: string) => cantConvert(text, "int", undefined, `"${text}" ${why}.`);
  if (digits === undefined) throw refuse(`is not an integer in radix ${radix}`);
  let sum = 0n;
  for (const character of digits) {
    const digit = parseInt(character, radix);
    if (Number.isNaN(digit)) throw refuse(`is not an integer in radix ${radix}`);
    sum = sum * BigInt(radix) + BigInt(sign === "-" ? -digit : digit);
    if (!fitsInt(sum)) throw refuse("does not fit in 64 bits");
  }
  return int(sum);
}

function fromBytes(bytes: Uint8Array, isLittle: boolean, isSigned: boolean): Int {
  const tooLarge = () => incorrectValue(`these ${bytes.length} bytes are too large for an int`);
  if (bytes.length > 8) throw tooLarge();
  const ordered = isLittle ? bytes.toReversed() : bytes;
  const sum = ordered.reduce((high, byte) => high << 8n | BigInt(byte), 0n);
  if (isSigned) return int(BigInt.asIntN(bytes.length * 8, sum));
  if (!fitsInt(sum)) throw tooLarge();
  return int(sum);
}
