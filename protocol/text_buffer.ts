import { shortFraction } from "./scalar_text.ts";
import { decodeUtf8 } from "./utf8.ts";

const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];
const FIRST_SIZE = 1024;
const LARGEST_SPARE = 128 * 1024;
/** From this length on, the platform's encoder is quicker than a loop. */
const LONG_TEXT = 96;
const encoder = new TextEncoder();

/** What is written in place of some ASCII characters. */
export class Escapes {
  readonly isEscaped = new Uint8Array(0x80);
  readonly texts: string[] = [];

  constructor(characters: string, escape: (character: string) => string) {
    for (const character of characters) {
      this.isEscaped[character.charCodeAt(0)] = 1;
      this.texts[character.charCodeAt(0)] = escape(character);
    }
  }
}

const NO_ESCAPES = new Escapes("", String);

/** The text that `write` adds to an empty buffer. */
export function buildText(write: (buffer: TextBuffer) => void): string {
  const buffer = TextBuffer.borrow();
  write(buffer);
  return buffer.takeText();
}

/**
 * Gathers many small pieces of text as UTF-8. Joining strings makes an object for each piece, and a
 * string for each number; this makes none.
 */
export class TextBuffer {
  /** Making a buffer costs more than filling it with a short text. */
  static #spare: TextBuffer | undefined;

  /** In bytes. Lowering it takes back what was added last. */
  length = 0;
  #bytes = new Uint8Array(FIRST_SIZE);

  private constructor() {}

  /** An empty buffer. Taking its contents gives it back, after which it must not be used. */
  static borrow(): TextBuffer {
    const buffer = TextBuffer.#spare ?? new TextBuffer();
    TextBuffer.#spare = undefined;
    return buffer;
  }

  add(text: string): void {
    if (text.length === 1 && text.charCodeAt(0) < 0x80) this.addAscii(text.charCodeAt(0));
    else if (text.length < LONG_TEXT) this.addEscaped(text, NO_ESCAPES);
    else {
      const room = this.#roomFor(text.length * 3).subarray(this.length);
      this.length += encoder.encodeInto(text, room).written;
    }
  }

  addAscii(code: number): void {
    this.#roomFor(1)[this.length++] = code;
  }

  insertAscii(position: number, code: number): void {
    const bytes = this.#roomFor(1);
    for (let at = this.length++; at > position; at--) bytes[at] = bytes[at - 1]!;
    bytes[position] = code;
  }

  /** Says whether the text held any of the characters that are escaped. */
  addEscaped(text: string, { isEscaped, texts }: Escapes): boolean {
    let bytes = this.#roomFor(text.length * 3);
    let at = this.length;
    let hasEscapes = false;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 0x80) {
        const point = (code & 0xf800) === 0xd800 ? text.codePointAt(i)! : code;
        if (point > 0xffff) i++;
        at = putCodePoint(bytes, at, point);
      } else if (isEscaped[code] === 0) bytes[at++] = code;
      else {
        const escape = texts[code]!;
        this.length = at;
        bytes = this.#roomFor(escape.length + (text.length - i) * 3);
        for (let j = 0; j < escape.length; j++) bytes[at++] = escape.charCodeAt(j);
        hasEscapes = true;
      }
    }
    this.length = at;
    return hasEscapes;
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

  takeBytes(): Uint8Array {
    return this.#take().slice();
  }

  takeText(): string {
    return decodeUtf8(this.#take())!;
  }

  #take(): Uint8Array {
    const added = this.#bytes.subarray(0, this.length);
    this.length = 0;
    if (this.#bytes.length <= LARGEST_SPARE) TextBuffer.#spare = this;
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
  if (point < 0x800) bytes[at++] = 0xc0 | point >> 6;
  else {
    if ((point & ~0x7ff) === 0xd800) point = 0xfffd;
    if (point < 0x10000) bytes[at++] = 0xe0 | point >> 12;
    else {
      bytes[at++] = 0xf0 | point >> 18;
      bytes[at++] = 0x80 | point >> 12 & 0x3f;
    }
    bytes[at++] = 0x80 | point >> 6 & 0x3f;
  }
  bytes[at++] = 0x80 | point & 0x3f;
  return at;
}
