/** `bits and`, `or`, `xor` and `not`. */
import {
  arg,
  command,
  type Example,
  int,
  isInt,
  typeName,
  unsupportedInput,
  wrongInputType,
} from "../../protocol/mod.ts";
import { endianFlag, isLittleEndian } from "../conversions/endian.ts";
import { mapItems } from "../shared/cells.ts";
import { BITS_IO, chosenWidth, smallestWidth, wordFlags } from "./words.ts";

/** The shorter operand gains zeros at its more significant end. */
function padded(bytes: Uint8Array, length: number, isLittle: boolean): Uint8Array {
  const longer = new Uint8Array(length);
  longer.set(bytes, isLittle ? 0 : length - bytes.length);
  return longer;
}

function logic(
  name: string,
  rule: string,
  onSmall: (a: number, b: number) => number,
  onLarge: (a: bigint, b: bigint) => bigint,
  ...examples: Example[]
) {
  return command({
    name: `bits ${name}`,
    description: `Keep the bits that are set in ${rule}.`,
    io: BITS_IO,
    required: { target: arg("oneof<binary, int>", "The other operand, of the input's type") },
    flags: { endian: endianFlag("native") },
    examples,
    run({ target, flags }, input, call) {
      const isLittle = isLittleEndian(flags.endian ?? "native", call);
      const isSmall = typeof target === "number" && (target | 0) === target;
      return mapItems(input, (value) => {
        if (isSmall && typeof value === "number" && (value | 0) === value) {
          return onSmall(value, target);
        }
        if (isInt(value) && isInt(target)) return int(onLarge(BigInt(value), BigInt(target)));
        if (!(value instanceof Uint8Array && target instanceof Uint8Array)) {
          throw wrongInputType(
            `${typeName(value)} and ${typeName(target)}`,
            "both int or both binary",
          );
        }
        const length = Math.max(value.length, target.length);
        const other = padded(target, length, isLittle);
        return padded(value, length, isLittle).map((byte, i) => onSmall(byte, other[i]!));
      });
    },
  });
}

export const logicCommands = [
  logic("and", "both operands", (a, b) => a & b, (a, b) => a & b, [
    "Mask the low four bits",
    "[0x1f 0xa0] | bits and 0x0f",
    "[15, 0]",
  ]),
  logic("or", "either operand", (a, b) => a | b, (a, b) => a | b, [
    "Combine two flags",
    "0b100 | bits or 0b001",
    "5",
  ]),
  logic("xor", "just one operand", (a, b) => a ^ b, (a, b) => a ^ b, [
    "Flip the last byte",
    "0x[12 34] | bits xor 0x[ff] --endian big",
    "0x[12 cb]",
  ]),
];

/** Nushell inverts only this many bits of an unsigned 8-byte word. */
const WIDEST_INVERSE = 47;

export const bitsNot = command({
  name: "bits not",
  description: "Flip every bit.",
  io: BITS_IO,
  flags: wordFlags("the smallest that holds it"),
  examples: [
    ["Flip a byte", "15 | bits not", "240"],
    ["Flip the sign too", "15 | bits not --signed", "-16"],
  ],
  run({ flags }, input, call) {
    const width = chosenWidth(flags["number-bytes"], call);
    return mapItems(input, (value) => {
      if (value instanceof Uint8Array) return value.map((byte) => ~byte);
      if (!isInt(value)) throw unsupportedInput(value, "int or binary");
      const word = BigInt(value);
      if (flags.signed || word < 0n) return int(~word);
      const bits = Math.min(width ?? smallestWidth(word, false), WIDEST_INVERSE);
      return int(BigInt.asUintN(bits, ~word));
    });
  },
});
