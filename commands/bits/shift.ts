/** `bits shl`, `shr`, `rol` and `ror`. */
import {
  arg,
  command,
  type Example,
  fitsInt,
  incorrectValue,
  int,
  isInt,
  shellError,
  unsupportedInput,
} from "../../protocol/mod.ts";
import { mapItems } from "../shared/cells.ts";
import { countOf } from "../shared/counts.ts";
import { BITS_IO, chosenWidth, smallestWidth, wordFlags, wrap } from "./words.ts";

type Verb = "shift" | "rotate";

/** `leftwards` is negative for a move to the right. */
function moveWord(word: bigint, width: number, leftwards: number, verb: Verb): bigint {
  if (verb === "shift") return word << BigInt(leftwards);
  const bits = BigInt.asUintN(width, word);
  const left = BigInt(leftwards < 0 ? leftwards + width : leftwards);
  return bits << left | bits >> (BigInt(width) - left);
}

function moveBytes(bytes: Uint8Array, leftwards: number, verb: Verb): Uint8Array {
  const { length } = bytes;
  const byteAt = (i: number) => bytes[verb === "rotate" ? (i + length) % length : i] ?? 0;
  const whole = Math.floor(leftwards / 8);
  const part = leftwards - whole * 8;
  return bytes.map((_, i) => byteAt(i + whole) << part | byteAt(i + whole + 1) >> (8 - part));
}

function mover(name: string, verb: Verb, direction: "left" | "right", example: Example) {
  const fate = verb === "shift" ? "dropping those that fall off" : "bringing them round again";
  return command({
    name: `bits ${name}`,
    description: `Move bits to the ${direction}, ${fate}.`,
    io: BITS_IO,
    required: { bits: arg("int", "How many places to move them") },
    flags: wordFlags(verb === "shift" ? "8" : "the smallest that holds it"),
    examples: [example],
    run({ bits, flags }, input, call) {
      const count = countOf(bits, call.spanOf("bits"));
      const leftwards = direction === "left" ? count : -count;
      const chosen = chosenWidth(flags["number-bytes"], call) ??
        (verb === "shift" ? 64 : undefined);
      const allow = (most: number) => {
        if (count <= most) return;
        const why = `trying to ${verb} by more than the available bits (at most ${most})`;
        throw incorrectValue(why, call.spanOf("bits"));
      };
      return mapItems(input, (value) => {
        if (value instanceof Uint8Array) {
          allow(value.length * 8);
          return moveBytes(value, leftwards, verb);
        }
        if (!isInt(value)) throw unsupportedInput(value, "int or binary");
        const isSigned = flags.signed || value < 0;
        const width = chosen ?? smallestWidth(BigInt(value), isSigned);
        allow(verb === "shift" ? width - 1 : width);
        const word = wrap(BigInt(value), width, isSigned);
        const moved = wrap(moveWord(word, width, leftwards, verb), width, isSigned);
        if (fitsInt(moved)) return int(moved);
        throw shellError("error", "The result is out of range for an int.", {
          label: `can't ${verb} ${value} ${direction} by ${count}`,
          help: "--signed lets the top bit be the sign.",
        });
      });
    },
  });
}

export const moveCommands = [
  mover("shl", "shift", "left", ["Multiply by eight", "5 | bits shl 3", "40"]),
  mover("shr", "shift", "right", ["Shift across bytes", "0x[12 34] | bits shr 4", "0x[01 23]"]),
  mover("rol", "rotate", "left", ["Swap the halves of a byte", "0x1f | bits rol 4", "0xf1"]),
  mover("ror", "rotate", "right", ["Rotate two bytes", "1 | bits ror 1 --number-bytes 2", "32768"]),
];
