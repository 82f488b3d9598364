import { shortFraction } from "./scalar_text.ts";
import { decodeUtf8 } from "./utf8.ts";

const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];
const FIRST_SIZE = 1024;
const LARGEST_SPARE = 64 * 1024;
/** From this length on, the platform's encoder is quicker than a loop. */
const LONG_TEXT = 256;
const encoder = new TextEncoder();

/** A set of ASCII characters, as a flag for each code. */
export type AsciiSet = Uint8Array;

/** Members beyond ASCII are left out. */
export function asciiSet(members: string): AsciiSet {
  const set = new Uint8Array(0x80);
  for (let i = 0; i < members.length; i++) set[members.charCodeAt(i)] = 1;
  return set;
}

const NO_CHARACTERS = asciiSet("");
let spare: TextBuffer | undefined;

/** The text that `write` adds to an empty buffer. */
export function buildText(write: (buffer: TextBuffer) => void): string {
  // Making a buffer costs more than filling it with a short text.
  const buffer = spare ?? new TextBuffer();
  spare = undefined;
  write(buffer);
  const isSmall = buffer.length < LARGEST_SPARE;
  const text = buffer.takeText();
  if (isSmall) spare = buffer;
  return text;
}

/**
 * Gathers many small pieces of text as UTF-8. Joining strings makes an object for each piece, and a
 * string for each number; this makes none.
 */
export class TextBuffer {
  /** In bytes. Lowering it takes back what was added last. */
  length = 0;
  #bytes = new Uint8Array(FIRST_SIZE);

  add(text: string): void {
    if (text.length === 1 && text.charCodeAt(0) < 0x80) this.addAscii(text.charCodeAt(0));
    else if (text.length < LONG_TEXT) this.addUnlessAny(text, NO_CHARACTERS);
    else {
      const room = this.#roomFor(text.length * 3).subarray(this.length);
      this.length += encoder.encodeInto(text, room).written;
    }
  }

  addAscii(code: number): void {
    this.#roomFor(1)[this.length++] = code;
  }

  /** Adds nothing, and says so, if the text holds one of the characters. */
  addUnlessAny(text: string, refused: AsciiSet): boolean {
    const bytes = this.#roomFor(text.length * 3);
    let at = this.length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x80) {
        if (refused[code] === 1) return false;
        bytes[at++] = code;
      } else {
        const point = text.codePointAt(i)!;
        if (point > 0xffff) i++;
        at = putCodePoint(bytes, at, (point & ~0x7ff) === 0xd800 ? 0xfffd : point);
      }
    }
    this.length = at;
    return true;
  }

  addInt(number: number): void {
    if (!(Math.abs(number) < 2 ** 31)) return this.add(String(number));
    if (number < 0) this.addAscii(MINUS);
    let rest = Math.abs(number) | 0;
    let digits = 1;
    for (let limit = 10; limit <= rest; limit *= 10) digits++;
    const bytes = this.#roomFor(digits);
    for (let at = this.length += digits; digits > 0; digits--) {
      bytes[--at] = ZERO + rest % 10;
      rest = rest / 10 | 0;
    }
  }

  /** Adds a float of one to three decimal places, and says if it was one. */
  addShortDecimal(number: number): boolean {
    const fraction = shortFraction(number);
    if (fraction === 0) return false;
    if (number < 0) this.addAscii(MINUS);
    this.addInt(Math.abs(number) | 0);
    this.addAscii(POINT);
    for (let rest = fraction; rest > 0; rest = rest % 100 * 10) {
      this.addAscii(ZERO + (rest / 100 | 0));
    }
    return true;
  }

  /** All that was added, which leaves the buffer empty. */
  takeBytes(): Uint8Array {
    return this.#take().slice();
  }

  takeText(): string {
    return decodeUtf8(this.#take())!;
  }

  #take(): Uint8Array {
    const added = this.#bytes.subarray(0, this.length);
    this.length = 0;
    return added;
  }

  #roomFor(count: number): Uint8Array {
    if (this.length + count > this.#bytes.length) this.#grow(count);
    return this.#bytes;
  }

  #grow(count: number): void {
    const larger = new Uint8Array(Math.max(this.length + count, this.#bytes.length * 2));
    larger.set(this.#bytes.subarray(0, this.length));
    this.#bytes = larger;
  }
}

/** Encodes a character beyond ASCII, and gives the position after it. */
function putCodePoint(bytes: Uint8Array, at: number, point: number): number {
  const following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  bytes[at++] = 0xff80 >> following | point >> 6 * following;
  for (let shift = 6 * (following - 1); shift >= 0; shift -= 6) {
    bytes[at++] = 0x80 | point >> shift & 0x3f;
  }
  return at;
}
