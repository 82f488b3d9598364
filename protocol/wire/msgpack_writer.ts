import type { Int } from "../int.ts";

/** A buffer that has grown past this is handed over whole, rather than copied and kept. */
export const LARGE_BUFFER_BYTES = 1024 * 1024;

const encoder = new TextEncoder();
/** Below this length, copying ASCII by hand beats a call into the runtime. */
const SHORT_TEXT = 32;
const FIRST_BYTES = 1024;

/** Writes MessagePack a token at a time, each in its shortest form. */
export class MsgpackWriter {
  /** How many bytes are waiting. Lower it to take back what was last written. */
  length = 0;
  #bytes = new Uint8Array(FIRST_BYTES);
  #view = new DataView(this.#bytes.buffer);

  /** Everything written since the last call, in memory of its own. */
  take(): Uint8Array<ArrayBuffer> {
    const written = this.#bytes.subarray(0, this.length);
    this.length = 0;
    if (written.length < LARGE_BUFFER_BYTES) return written.slice();
    this.#use(new Uint8Array(FIRST_BYTES));
    return written;
  }

  nil(): void {
    this.#byte(0xc0);
  }

  bool(value: boolean): void {
    this.#byte(value ? 0xc3 : 0xc2);
  }

  /** Any integer from -2^63 to 2^64 - 1. */
  int(value: Int): void {
    if (value > 0xffffffff || value < -0x80000000) {
      const at = this.#marked(value < 0 ? 0xd3 : 0xcf, 8);
      return this.#view.setBigUint64(at, BigInt(value));
    }
    const small = Number(value);
    if (small >= 0) small < 0x80 ? this.#byte(small) : this.#sized(small, 0xcc, 0xcd);
    else if (small >= -32) this.#byte(small);
    else if (small >= -0x80) this.#number(0xd0, 1, small);
    else if (small >= -0x8000) this.#number(0xd1, 2, small);
    else this.#number(0xd2, 4, small);
  }

  float(value: number): void {
    const at = this.#marked(0xcb, 8);
    this.#view.setFloat64(at, value);
  }

  string(text: string): void {
    if (text.length < SHORT_TEXT && this.#ascii(text)) return;
    // The header's size depends on the length in bytes, so encode past the longest and move back.
    const start = this.#reserve(5 + text.length * 3);
    const { written } = encoder.encodeInto(text, this.#bytes.subarray(start + 5));
    this.length = start;
    written < 32 ? this.#byte(0xa0 | written) : this.#sized(written, 0xd9, 0xda);
    this.#bytes.copyWithin(this.length, start + 5, start + 5 + written);
    this.length += written;
  }

  binary(bytes: Uint8Array): void {
    this.#sized(bytes.length, 0xc4, 0xc5);
    this.raw(bytes);
  }

  /** Follow it with `count` items. */
  array(count: number): void {
    count < 16 ? this.#byte(0x90 | count) : this.#sized(count, undefined, 0xdc);
  }

  /** Follow it with `count` keys, each before its value. */
  map(count: number): void {
    count < 16 ? this.#byte(0x80 | count) : this.#sized(count, undefined, 0xde);
  }

  /** Starts an array or map of unknown length. Call the result with the count, once it is known. */
  open(kind: "array" | "map"): (count: number) => void {
    const at = this.#marked(kind === "array" ? 0xdd : 0xdf, 4);
    return (count) => this.#view.setUint32(at, count);
  }

  extension(type: number, data: Uint8Array): void {
    const fixed = [1, 2, 4, 8, 16].indexOf(data.length);
    fixed >= 0 ? this.#byte(0xd4 + fixed) : this.#sized(data.length, 0xc7, 0xc8);
    this.#byte(type);
    this.raw(data);
  }

  /** Bytes that are MessagePack already. */
  raw(bytes: Uint8Array): void {
    const at = this.#reserve(bytes.length);
    this.#bytes.set(bytes, at);
  }

  #ascii(text: string): boolean {
    const start = this.#marked(0xa0 | text.length, text.length);
    const bytes = this.#bytes;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 0x80) {
        this.length = start - 1;
        return false;
      }
      bytes[start + i] = code;
    }
    return true;
  }

  /** The marker for 32 bits always follows the one for 16. */
  #sized(size: number, marker8: number | undefined, marker16: number): void {
    if (size < 0x100 && marker8 !== undefined) this.#number(marker8, 1, size);
    else if (size < 0x10000) this.#number(marker16, 2, size);
    else this.#number(marker16 + 1, 4, size);
  }

  #number(marker: number, width: 1 | 2 | 4, value: number): void {
    const at = this.#marked(marker, width);
    if (width === 1) this.#bytes[at] = value;
    else if (width === 2) this.#view.setUint16(at, value);
    else this.#view.setUint32(at, value);
  }

  #byte(byte: number): void {
    this.#marked(byte, 0);
  }

  /** Writes a marker, and gives the place of the `size` bytes after it. */
  #marked(marker: number, size: number): number {
    const at = this.#reserve(1 + size);
    this.#bytes[at] = marker;
    return at + 1;
  }

  #use(bytes: Uint8Array<ArrayBuffer>): void {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }

  /** May replace the buffer, so read `#bytes` and `#view` only after it returns. */
  #reserve(size: number): number {
    const at = this.length;
    if (at + size > this.#bytes.length) {
      const grown = new Uint8Array(Math.max(at + size, this.#bytes.length * 2));
      grown.set(this.#bytes.subarray(0, at));
      this.#use(grown);
    }
    this.length = at + size;
    return at;
  }
}
