import { fitsInt, type Int, int } from "../int.ts";
import { decodeUtf8 } from "../utf8.ts";
import { WireError } from "./wire_error.ts";

export type TokenKind =
  | "nil"
  | "bool"
  | "int"
  | "float"
  | "string"
  | "binary"
  | "array"
  | "map"
  | "extension";

/** What a marker byte starts; `undefined` for the one that MessagePack reserves. */
function kindOfMarker(marker: number): TokenKind | undefined {
  if (marker < 0x80 || marker >= 0xe0) return "int";
  if (marker < 0xc0) return marker < 0x90 ? "map" : marker < 0xa0 ? "array" : "string";
  if (marker < 0xc4) return marker === 0xc0 ? "nil" : marker === 0xc1 ? undefined : "bool";
  if (marker < 0xcc) return marker < 0xc7 ? "binary" : marker < 0xca ? "extension" : "float";
  if (marker < 0xd9) return marker < 0xd4 ? "int" : "extension";
  return marker < 0xdc ? "string" : marker < 0xde ? "array" : "map";
}

// Both tables are indexed by a marker less 0xc0.
/** How many bytes after the marker hold a length. */
// deno-fmt-ignore
const LENGTH_WIDTH = Uint8Array.of(
  0, 0, 0, 0, 1, 2, 4, 1, 2, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 4, 2, 4, 2, 4,
);
/** How many more bytes follow, apart from those that the length counts. */
// deno-fmt-ignore
const FIXED_SIZE = Uint8Array.of(
  0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 4, 8, 1, 2, 4, 8, 1, 2, 4, 8, 2, 3, 5, 9, 17, 0, 0, 0, 0, 0, 0, 0,
);

const NAME_SLOTS = 1024;
const recentNames: string[] = new Array(NAME_SLOTS).fill("");
/** From this length on, the runtime decodes text faster than a loop does. */
const SHORT_TEXT = 13;

/** Reads MessagePack a token at a time, from bytes that hold at least one whole document. */
export class MsgpackReader {
  readonly #view: DataView;

  constructor(readonly bytes: Uint8Array, public position = 0) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** What the next token is. */
  peek(): TokenKind {
    const kind = kindOfMarker(this.bytes[this.position]!);
    if (kind === undefined) throw reservedMarker();
    return kind;
  }

  /** Reads a nil if one is next. */
  nil(): boolean {
    if (this.bytes[this.position] !== 0xc0) return false;
    this.position++;
    return true;
  }

  bool(): boolean {
    return this.#marker("bool") === 0xc3;
  }

  int(): Int {
    const marker = this.#marker("int");
    if (marker < 0x80) return marker;
    if (marker >= 0xe0) return marker - 0x100;
    const [view, at] = [this.#view, this.#advance(FIXED_SIZE[marker - 0xc0]!)];
    if (marker <= 0xce) return this.#unsigned(at, this.position - at);
    if (marker === 0xd0) return view.getInt8(at);
    if (marker === 0xd1) return view.getInt16(at);
    if (marker === 0xd2) return view.getInt32(at);
    const wide = marker === 0xcf ? view.getBigUint64(at) : view.getBigInt64(at);
    if (!fitsInt(wide)) throw new WireError(`the integer ${wide} is too big for 64 signed bits`);
    return int(wide);
  }

  float(): number {
    return this.#marker("float") === 0xca
      ? this.#view.getFloat32(this.#advance(4))
      : this.#view.getFloat64(this.#advance(8));
  }

  string(): string {
    const start = this.#advance(this.#length("string", 0x1f));
    return this.#text(start, this.position);
  }

  /** A string that is likely to come again, such as a key: a repeat allocates nothing. */
  name(): string {
    const start = this.#advance(this.#length("string", 0x1f));
    const { bytes, position: end } = this;
    const length = end - start;
    if (length === 0) return "";
    const hash = length * 131 + bytes[start]! * 31 + bytes[start + (length >> 1)]! * 7 +
      bytes[end - 1]!;
    const known = recentNames[hash % NAME_SLOTS]!;
    let same = known.length === length;
    for (let i = 0; same && i < length; i++) same = known.charCodeAt(i) === bytes[start + i];
    if (same) return known;
    const text = this.#text(start, end);
    // Only in ASCII does a byte equal a character.
    if (text.length === length && length < 256) recentNames[hash % NAME_SLOTS] = text;
    return text;
  }

  binary(): Uint8Array {
    const start = this.#advance(this.#length("binary", 0));
    return this.bytes.slice(start, this.position);
  }

  /** The number of items that follow. */
  array(): number {
    return this.#length("array", 0x0f);
  }

  /** The number of keys that follow, each before its value. */
  map(): number {
    return this.#length("map", 0x0f);
  }

  extension(): { type: number; data: Uint8Array } {
    const fixed = FIXED_SIZE[this.bytes[this.position]! - 0xc0]!;
    const start = this.#advance(this.#length("extension", 0) + fixed);
    return { type: this.#view.getInt8(start), data: this.bytes.slice(start + 1, this.position) };
  }

  /** Reads these very bytes if they are next. */
  accept(expected: Uint8Array): boolean {
    const { bytes, position } = this;
    for (let i = 0; i < expected.length; i++) if (bytes[position + i] !== expected[i]) return false;
    this.position += expected.length;
    return true;
  }

  /**
   * Passes over `pending` items, with all that is inside them, but starts no token that `end` cuts
   * the header of. Gives how many items are still to pass; `position` may then lie beyond `end`.
   */
  skip(pending = 1, end = this.bytes.length): number {
    const { bytes } = this;
    let at = this.position;
    for (; pending > 0 && at < end; pending--) {
      const marker = bytes[at++]!;
      if (marker < 0x80 || marker >= 0xe0) continue;
      if (marker < 0x90) pending += 2 * (marker & 0x0f);
      else if (marker < 0xa0) pending += marker & 0x0f;
      else if (marker < 0xc0) at += marker & 0x1f;
      else {
        if (marker === 0xc1) throw reservedMarker();
        const width = LENGTH_WIDTH[marker - 0xc0]!;
        if (at + width > end) {
          at--;
          break;
        }
        const length = this.#unsigned(at, width);
        at += width + FIXED_SIZE[marker - 0xc0]!;
        if (marker >= 0xdc) pending += marker >= 0xde ? 2 * length : length;
        else at += length;
      }
    }
    this.position = at;
    return pending;
  }

  #marker(kind: TokenKind): number {
    const found = this.peek();
    if (found !== kind) throw new WireError(`expected ${kind}, found ${found}`);
    return this.bytes[this.position++]!;
  }

  /** `mask` picks the length out of a marker that holds it. */
  #length(kind: TokenKind, mask: number): number {
    const marker = this.#marker(kind);
    if (marker < 0xc0) return marker & mask;
    const width = LENGTH_WIDTH[marker - 0xc0]!;
    return this.#unsigned(this.#advance(width), width);
  }

  #unsigned(at: number, width: number): number {
    if (width === 0) return 0;
    if (width === 1) return this.bytes[at]!;
    return width === 2 ? this.#view.getUint16(at) : this.#view.getUint32(at);
  }

  #advance(size: number): number {
    const start = this.position;
    this.position = start + size;
    return start;
  }

  #text(start: number, end: number): string {
    const { bytes } = this;
    if (end - start < SHORT_TEXT) {
      let text = "";
      let at = start;
      while (at < end && bytes[at]! < 0x80) text += String.fromCharCode(bytes[at++]!);
      if (at === end) return text;
    }
    const text = decodeUtf8(bytes.subarray(start, end));
    if (text === undefined) throw new WireError("a string is not valid UTF-8");
    return text;
  }
}

function reservedMarker(): WireError {
  return new WireError("found the reserved marker 0xc1");
}
