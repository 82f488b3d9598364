/** How the `bits` commands see an int as a word of some size. */
import { type Call, flag, type Int, outOfDomain, toggle } from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";

export const BITS_IO =
  "int -> int, binary -> binary, list<int> -> list<int>, list<binary> -> list<binary>";

export function wordFlags(usualSize: string) {
  return {
    signed: toggle("Treat an int as signed even if it is not negative", "s"),
    "number-bytes": flag("int", `An int's size: 1, 2, 4 or 8 bytes; by default ${usualSize}`, "n"),
  };
}

/** The number of bits that `--number-bytes` asks for, if it was given. */
export function chosenWidth(bytes: Int | undefined, call: Call): number | undefined {
  if (bytes === undefined) return undefined;
  const span = call.spanOf("number-bytes");
  if ([1, 2, 4, 8].includes(countOf(bytes, span))) return Number(bytes) * 8;
  throw outOfDomain("only 1, 2, 4, or 8 bytes are supported as word sizes", span);
}

export function wrap(value: bigint, width: number, isSigned: boolean): bigint {
  return isSigned ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
}

export function smallestWidth(value: bigint, isSigned: boolean): number {
  return [8, 16, 32].find((width) => wrap(value, width, isSigned) === value) ?? 64;
}
