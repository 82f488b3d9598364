/**
 * A stable radix sort of strings. They are first spelt out in one buffer, as bytes that order as they
 * do, since going back to each string for every character misses the processor's cache.
 */
import { numeralEnd, zerosEnd } from "./natural_order.ts";
import { countsToStarts } from "./number_sort.ts";

/** Only this many UTF-16 units of a string are spelt, which also bounds the recursion. */
const LONGEST_KEY = 240;
/** A unit takes three bytes at most. So does a one-digit number, and a mark may follow it. */
const MOST_KEY_BYTES = 4 * LONGEST_KEY + 8;
/** Under this many keys, moving each into place is quicker than counting. */
const FEW = 16;

/** The bytes of a key. A unit below `WIDE - FIRST_UNIT` is one byte; any other is three. */
const [END, WIDE_AFTER_NUMERAL, FIRST_UNIT, WIDE] = [0, 1, 2, 0x82];
const NUMERAL = FIRST_UNIT + 0x30;

/** Room to count in, shared because making it takes longer than a small sort. */
const bucketsByDepth: Int32Array[] = [];

export class TextSorter {
  /** Whether strings with one key may yet differ: past the part that is spelt, or in leading zeros. */
  isRough = false;
  /** For each string, its position as four bytes and then its key. */
  #bytes = new Uint8Array(0);
  /** Where each key starts, in the order so far. */
  readonly #keys: Uint32Array;
  readonly #moved: Uint32Array;
  readonly #digits: Uint8Array;

  /** The order is that of code points or, if it `isNatural`, of `compareWithNumerals`. */
  constructor(texts: readonly string[], isNatural: boolean) {
    this.#keys = new Uint32Array(texts.length);
    this.#moved = new Uint32Array(texts.length);
    this.#digits = new Uint8Array(texts.length);
    for (let i = 0, end = 0; i < texts.length; i++) {
      if (end + MOST_KEY_BYTES > this.#bytes.length) this.#grow(end, texts.length / (i + 1));
      for (let shift = 0; shift < 32; shift += 8) this.#bytes[end++] = i >>> shift;
      this.#keys[i] = end;
      end = this.#spell(texts[i]!, end, isNatural);
    }
  }

  /** The strings' positions, in their order. */
  sorted(): Uint32Array {
    this.#sort(0, this.#keys.length, 0);
    const bytes = this.#bytes;
    const order = this.#moved;
    for (let i = 0; i < order.length; i++) {
      const at = this.#keys[i]!;
      order[i] = bytes[at - 4]! | bytes[at - 3]! << 8 | bytes[at - 2]! << 16 | bytes[at - 1]! << 24;
    }
    return order;
  }

  /** Whether two places in the sorted order have the same key. */
  areTied(a: number, b: number): boolean {
    return this.#compare(this.#keys[a]!, this.#keys[b]!) === 0;
  }

  /** Makes room for the rest, going by the size of those so far. */
  #grow(used: number, scale: number): void {
    const larger = new Uint8Array(
      Math.ceil(used * Math.min(scale, 16) * 1.25) + 2 * MOST_KEY_BYTES,
    );
    larger.set(this.#bytes.subarray(0, used));
    this.#bytes = larger;
  }

  /** Gives the end of the key. */
  #spell(text: string, end: number, isNatural: boolean): number {
    const bytes = this.#bytes;
    let left = LONGEST_KEY;
    for (let i = 0, numeralEndsAt = -1; i < text.length && left > 0; left--) {
      const unit = text.charCodeAt(i);
      if (isNatural && unit >= 0x30 && unit <= 0x39) {
        numeralEndsAt = numeralEnd(text, i);
        this.isRough ||= unit === 0x30;
        i = zerosEnd(text, i, numeralEndsAt);
        // A longer number is a larger one. One too long to spell ends the key.
        const size = Math.min(numeralEndsAt - i, left);
        bytes[end++] = NUMERAL;
        bytes[end++] = FIRST_UNIT + size;
        left -= size;
        while (left > 0 && i < numeralEndsAt) bytes[end++] = text.charCodeAt(i++);
        continue;
      }
      if (i++ === numeralEndsAt && unit > 0xff) bytes[end++] = WIDE_AFTER_NUMERAL;
      if (unit < WIDE - FIRST_UNIT) bytes[end++] = FIRST_UNIT + unit;
      else end = spellWide(unit, bytes, end);
    }
    this.isRough ||= left <= 0;
    bytes[end++] = END;
    return end;
  }

  /**
   * The keys from `from` up to `to` agree in their first `depth` bytes. Each long loop has a function
   * to itself: V8 compiles one in mid-run, and gives up that code at a loop that has not yet run.
   */
  #sort(from: number, to: number, depth: number): void {
    if (to - from < FEW) return this.#insertEach(from, to, depth);
    depth = this.#sharedLength(from, to, depth);
    const ends = (bucketsByDepth[depth] ??= new Int32Array(256)).fill(0);
    const most = this.#count(from, to, depth, ends);
    if (most === END) return;
    countsToStarts(ends, most, from);
    this.#deal(from, to, ends);
    this.#takeBack(from, to);
    for (let digit = 0, start = from; digit <= most; digit++) {
      const end = ends[digit]!;
      if (end - start > 1 && digit !== END) this.#sort(start, end, depth + 1);
      start = end;
    }
  }

  #sharedLength(from: number, to: number, depth: number): number {
    const bytes = this.#bytes;
    const first = this.#keys[from]!;
    let shared = MOST_KEY_BYTES;
    for (let i = to - 1; i > from && shared > depth; i--) {
      const key = this.#keys[i]!;
      let at = depth;
      while (at < shared && bytes[key + at] === bytes[first + at] && bytes[key + at] !== END) at++;
      shared = at;
    }
    return shared;
  }

  /** Notes and counts each key's byte at this depth, and gives the largest. */
  #count(from: number, to: number, depth: number, counts: Int32Array): number {
    const bytes = this.#bytes;
    const keys = this.#keys;
    const digits = this.#digits;
    let most = END;
    for (let i = from; i < to; i++) {
      const digit = digits[i] = bytes[keys[i]! + depth]!;
      counts[digit]!++;
      if (digit > most) most = digit;
    }
    return most;
  }

  /** Leaves each bucket's start at its end. */
  #deal(from: number, to: number, starts: Int32Array): void {
    const keys = this.#keys;
    const digits = this.#digits;
    const moved = this.#moved;
    for (let i = from; i < to; i++) moved[starts[digits[i]!]!++] = keys[i]!;
  }

  #takeBack(from: number, to: number): void {
    for (let i = from; i < to; i++) this.#keys[i] = this.#moved[i]!;
  }

  #insertEach(from: number, to: number, depth: number): void {
    const keys = this.#keys;
    for (let i = from + 1; i < to; i++) {
      const moving = keys[i]!;
      let at = i;
      for (; at > from && this.#compare(keys[at - 1]! + depth, moving + depth) > 0; at--) {
        keys[at] = keys[at - 1]!;
      }
      keys[at] = moving;
    }
  }

  #compare(a: number, b: number): number {
    const bytes = this.#bytes;
    for (; bytes[a] === bytes[b] && bytes[a] !== END; a++) b++;
    return bytes[a]! - bytes[b]!;
  }
}

function spellWide(unit: number, bytes: Uint8Array, at: number): number {
  // Surrogates move to the top, where their code points belong.
  const rank = unit < 0xd800 ? unit : unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
  bytes[at] = WIDE + (rank >> 14);
  bytes[at + 1] = FIRST_UNIT + (rank >> 7 & 0x7f);
  bytes[at + 2] = FIRST_UNIT + (rank & 0x7f);
  return at + 3;
}
