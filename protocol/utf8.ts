const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Under this length, a loop goes through text sooner than the encoder. */
const SHORT_TEXT = 96;
const SLAB_SIZE = 4096;
let slab = new ArrayBuffer(0);
let slabUsed = 0;

/** New zeros. Few are cut from a shared slab, as memory of their own takes a microsecond to get. */
export function newBytes(length: number): Uint8Array {
  if (length > SLAB_SIZE / 16) return new Uint8Array(length);
  if (slabUsed + length > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_SIZE);
    slabUsed = 0;
  }
  slabUsed += length;
  return new Uint8Array(slab, slabUsed - length, length);
}

export function encodeUtf8(text: string): Uint8Array {
  if (text.length >= SHORT_TEXT) return encoder.encode(text);
  const bytes = newBytes(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) return encoder.encode(text);
    bytes[i] = code;
  }
  return bytes;
}

/** `undefined` if the bytes are not UTF-8. A byte-order mark is kept, as U+FEFF. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  // The strict decoder copies the text twice more, so is asked only if there may be a fault.
  const text = decoder.decode(bytes);
  if (!text.includes("\ufffd")) return text;
  try {
    return strictDecoder.decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

export function isAscii(text: string): boolean {
  return utf8Length(text) === text.length;
}

/** The bytes for a UTF-16 unit. Each half of a surrogate pair stands for two of its four bytes. */
export function utf8UnitLength(unit: number): number {
  return unit < 0x80 ? 1 : unit < 0x800 || (unit & 0xf800) === 0xd800 ? 2 : 3;
}

/** A loop that walks along one long text measures it at every step, so the last is remembered. */
const LONG_TEXT = 512;
const SCRATCH_SIZE = 32 * 1024;
let scratch: Uint8Array | undefined;
let measuredText = "";
let measuredLength = 0;

export function utf8Length(text: string): number {
  if (text.length < LONG_TEXT) return countBytes(text);
  if (text !== measuredText) measuredLength = countBytes(text);
  measuredText = text;
  return measuredLength;
}

/** `a + b`. Measuring that would copy it whole, so a loop that adds and measures keeps count here. */
export function joinTexts(a: string, b: string): string {
  if (a.length < LONG_TEXT || a !== measuredText) return a + b;
  measuredLength += countBytes(b);
  return measuredText = a + b;
}

function countBytes(text: string): number {
  let length = 0;
  if (text.length < SHORT_TEXT) {
    for (let i = 0; i < text.length; i++) length += utf8UnitLength(text.charCodeAt(i));
    return length;
  }
  scratch ??= new Uint8Array(SCRATCH_SIZE);
  for (let at = 0; at < text.length;) {
    // The slice is longer than what fits, so the encoder never meets a pair that it has cut.
    const { read, written } = encoder.encodeInto(text.slice(at, at + SCRATCH_SIZE + 1), scratch);
    at += read;
    length += written;
  }
  return length;
}

/** How many leading bytes are left once a character cut short at the end is set aside. */
export function wholeCharactersLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const needed = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    return needed > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0]!;
  const whole = newBytes(parts.reduce((total, part) => total + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
