import {
  ByteStream,
  type Chunk,
  command,
  DateTime,
  Duration,
  encodeUtf8,
  Filesize,
  Float,
  type Int,
  isInt,
  newBytes,
  toggle,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { endianFlag, isLittleEndian } from "./endian.ts";
import { clockText } from "./into_string.ts";

export const intoBinary = command({
  name: "into binary",
  description: "Convert a value to its bytes.",
  searchTerms: ["convert", "bytes"],
  io: "binary -> binary, int -> binary, number -> binary, string -> binary, bool -> binary, " +
    "filesize -> binary, duration -> binary, datetime -> binary, table -> table, record -> record",
  rest: cellPaths,
  flags: { compact: toggle("Drop the zeros at the high end", "c"), endian: endianFlag("native") },
  examples: [
    ["Text becomes UTF-8", "'né' | into binary", "0x[6e c3 a9]"],
    ["An int in the fewest bytes", "513 | into binary --compact --endian big", "0x[02 01]"],
  ],
  run({ rest, flags }, input, call) {
    const isLittle = isLittleEndian(flags.endian ?? "native", call);
    if (input instanceof ByteStream && rest.length === 0) {
      const bytes = ByteStream.from("binary", checkedChunks(input), input);
      bytes.metadata = input.metadata;
      return bytes;
    }
    return mapCells(input, rest, (value) => {
      const bytes = toBytes(value, isLittle);
      return flags.compact ? compacted(bytes, isLittle) : bytes;
    });
  },
});

function* checkedChunks(input: ByteStream): Generator<Chunk> {
  yield* input;
  input.check?.();
}

/** The int that stands for a bool, a filesize, a duration or an int. */
export function wholeOf(value: Value): Int | undefined {
  if (isInt(value)) return value;
  if (typeof value === "boolean") return Number(value);
  if (value instanceof Filesize) return value.bytes;
  return value instanceof Duration ? value.nanos : undefined;
}

const CONVERTIBLE = "int, float, filesize, string, date, duration, binary, or bool";
const word = new DataView(new ArrayBuffer(8));

export function toBytes(value: Value, isLittle: boolean): Uint8Array {
  if (value instanceof Uint8Array) return value;
  if (typeof value === "string") return encodeUtf8(value);
  if (value instanceof DateTime) return encodeUtf8(clockText(value));
  const whole = wholeOf(value);
  if (whole !== undefined) word.setBigInt64(0, BigInt(whole), isLittle);
  else if (value instanceof Float) word.setFloat64(0, value.value, isLittle);
  else throw unsupportedInput(value, CONVERTIBLE);
  const bytes = newBytes(word.byteLength);
  for (let i = 0; i < bytes.length; i++) bytes[i] = word.getUint8(i);
  return bytes;
}

function compacted(bytes: Uint8Array, isLittle: boolean): Uint8Array {
  const isSet = (byte: number) => byte !== 0;
  if (!bytes.some(isSet)) return Uint8Array.of(0);
  return isLittle
    ? bytes.slice(0, bytes.findLastIndex(isSet) + 1)
    : bytes.slice(bytes.findIndex(isSet));
}
