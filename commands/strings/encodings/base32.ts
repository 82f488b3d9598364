/** Base32 as in RFC 4648, with either alphabet. */

export function toBase32(bytes: Uint8Array, alphabet: string, pads: boolean): string {
  const digits = Math.ceil(bytes.length * 8 / 5);
  const text = new Uint8Array(pads ? Math.ceil(digits / 8) * 8 : digits).fill("=".charCodeAt(0));
  for (let i = 0; i < digits; i++) {
    const at = Math.floor(i * 5 / 8);
    const pair = bytes[at]! << 8 | (bytes[at + 1] ?? 0);
    text[i] = alphabet.charCodeAt(pair >> (11 - i * 5 % 8) & 31);
  }
  return new TextDecoder().decode(text);
}

/** Reads any padding and stray bits; encode the result again to check for them. */
export function fromBase32(text: string, alphabet: string): Uint8Array {
  const digits = text.replaceAll("=", "");
  const bytes = new Uint8Array(Math.floor(digits.length * 5 / 8));
  let [held, heldBits, filled] = [0, 0, 0];
  for (const digit of digits) {
    const value = alphabet.indexOf(digit);
    if (value < 0) throw new SyntaxError(`'${digit}' is not a digit`);
    held = held << 5 | value;
    heldBits += 5;
    if (heldBits >= 8) bytes[filled++] = held >> (heldBits -= 8);
  }
  return bytes;
}
