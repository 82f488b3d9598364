import { MAX_MESSAGE_BYTES } from "../limits.ts";
import { LARGE_BUFFER_BYTES } from "./msgpack_writer.ts";
import { checkSize } from "./wire_error.ts";
import { MsgpackReader } from "./msgpack_reader.ts";

/** Cuts bytes that arrive in chunks of any size into whole documents. */
export interface Framer {
  push(chunk: Uint8Array): void;
  /** A reader at the next whole document, good until the next call of either method. */
  next(): MsgpackReader | undefined;
  /** The document that `next` just gave, unread, in memory that will not be reused. */
  keep(document: MsgpackReader): MsgpackReader;
}

/** Looks at each byte once, however the chunks fall, and refuses a huge length on sight. */
export class MsgpackFramer implements Framer {
  #reader = new MsgpackReader(new Uint8Array(0));
  #start = 0;
  #scanned = 0;
  #end = 0;
  #pending = 1;

  constructor(readonly maxBytes = MAX_MESSAGE_BYTES) {}

  /** Whether bytes are left over: at the end of the input, a document that was cut short. */
  get hasRemainder(): boolean {
    return this.#start < this.#end;
  }

  push(chunk: Uint8Array): void {
    const { bytes } = this.#reader;
    if (this.#end + chunk.length > bytes.length) {
      const kept = bytes.subarray(this.#start, this.#end);
      const needed = kept.length + chunk.length;
      if (needed * 2 > bytes.length) this.#reader = new MsgpackReader(new Uint8Array(needed * 2));
      this.#reader.bytes.set(kept);
      this.#scanned -= this.#start;
      this.#start = 0;
      this.#end = kept.length;
    }
    this.#reader.bytes.set(chunk, this.#end);
    this.#end += chunk.length;
  }

  next(): MsgpackReader | undefined {
    const reader = this.#reader;
    reader.position = this.#scanned;
    this.#pending = reader.skip(this.#pending, this.#end);
    this.#scanned = reader.position;
    // Each item still to come takes a byte at least.
    checkSize(this.#scanned - this.#start + this.#pending, this.maxBytes);
    if (this.#pending > 0 || this.#scanned > this.#end) return undefined;
    reader.position = this.#start;
    this.#start = this.#scanned;
    this.#pending = 1;
    return reader;
  }

  keep(document: MsgpackReader): MsgpackReader {
    const { bytes, position } = document;
    if (this.#start - position < LARGE_BUFFER_BYTES) {
      return new MsgpackReader(bytes.slice(position, this.#start));
    }
    this.#reader = new MsgpackReader(bytes.slice(this.#start, this.#end));
    this.#end -= this.#start;
    this.#start = this.#scanned = 0;
    return document;
  }
}
