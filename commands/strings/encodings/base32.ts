/** Base32 as in RFC 4648, with either alphabet. */
import { decodeUtf8, encodeUtf8, memoized, newBytes } from "../../../protocol/mod.ts";

const PAD = 0x3d;
const codesOf = memoized(encodeUtf8);

/** For each byte, the digit that it stands for, or -1. */
const digitsOf = memoized((alphabet: string) =>
  Int8Array.from({ length: 256 }, (_, code) => alphabet.indexOf(String.fromCharCode(code)))
);

export function toBase32(bytes: Uint8Array, alphabet: string, pads: boolean): string {
  const codes = codesOf(alphabet);
  const digits = Math.ceil(bytes.length * 8 / 5);
  const text = newBytes(pads ? Math.ceil(digits / 8) * 8 : digits).fill(PAD, digits);
  let held = 0, heldBits = 0, filled = 0;
  for (let i = 0; i < bytes.length; i++) {
    held = held << 8 | bytes[i]!;
    for (heldBits += 8; heldBits >= 5;) text[filled++] = codes[held >> (heldBits -= 5) & 31]!;
  }
  if (heldBits > 0) text[filled] = codes[held << 5 - heldBits & 31]!;
  return decodeUtf8(text)!;
}

/** Reads any padding and stray bits; encode the result again to check for them. */
export function fromBase32(text: string, alphabet: string): Uint8Array {
  const digits = digitsOf(alphabet);
  const codes = encodeUtf8(text);
  const count = codes.findLastIndex((code) => code !== PAD) + 1;
  const bytes = newBytes(Math.floor(count * 5 / 8));
  for (let i = 0, held = 0, heldBits = 0, filled = 0; i < count; i++) {
    const digit = digits[codes[i]!]!;
    if (digit < 0) throw new SyntaxError("not a digit");
    held = held << 5 | digit;
    heldBits += 5;
    if (heldBits >= 8) bytes[filled++] = held >> (heldBits -= 8);
  }
  return bytes;
}
