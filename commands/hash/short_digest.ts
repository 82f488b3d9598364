/** MD5 and SHA-256 of short input. A call into the platform costs more than hashing it here. */
import { type Chunk, utf8Length } from "../../protocol/mod.ts";

const BLOCK = 64;
const MOST_BLOCKS = 2;
/** A one bit and the length follow the input. */
const PADDING = 9;

export interface Algorithm {
  readonly isLittleEndian: boolean;
  readonly initial: readonly number[];
  /** Mixes the block that starts at `offset` into the state. */
  mix(offset: number): void;
}

const bytes = new Uint8Array(MOST_BLOCKS * BLOCK);
const view = new DataView(bytes.buffer);
/** Views of `bytes`, by their length in words. */
const digests: Uint8Array[] = [];
const state = new Int32Array(8);
const words = new Int32Array(64);
const encoder = new TextEncoder();

export function isShort(input: Chunk): boolean {
  const most = bytes.length - PADDING;
  if (input.length * 3 <= most) return true;
  return input.length <= most && (typeof input !== "string" || utf8Length(input) <= most);
}

/** Copies the input to the start of `bytes`, and gives its length. */
function load(input: Chunk): number {
  if (typeof input !== "string") bytes.set(input);
  else {
    for (let i = 0; i < input.length; i++) {
      const code = bytes[i] = input.charCodeAt(i);
      if (code > 0x7f) return encoder.encodeInto(input, bytes).written;
    }
  }
  return input.length;
}

/** The digest of input that `isShort`. It is overwritten by the next. */
export function shortDigest({ isLittleEndian, initial, mix }: Algorithm, input: Chunk): Uint8Array {
  const length = load(input);
  const end = Math.ceil((length + PADDING) / BLOCK) * BLOCK;
  bytes[length] = 0x80;
  for (let i = length + 1; i < end; i++) bytes[i] = 0;
  view.setInt32(isLittleEndian ? end - 8 : end - 4, length * 8, isLittleEndian);
  for (let i = 0; i < initial.length; i++) state[i] = initial[i]!;
  for (let offset = 0; offset < end; offset += BLOCK) mix(offset);
  for (let i = 0; i < initial.length; i++) view.setInt32(4 * i, state[i]!, isLittleEndian);
  return digests[initial.length] ??= bytes.subarray(0, 4 * initial.length);
}

const rotateLeft = (word: number, bits: number) => word << bits | word >>> 32 - bits;
const rotateRight = (word: number, bits: number) => word >>> bits | word << 32 - bits;

const SINES = Int32Array.from({ length: 64 }, (_, i) => Math.abs(Math.sin(i + 1)) * 2 ** 32);
const SHIFTS = Int32Array.of(7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21);

/** RFC 1321. */
export const MD5: Algorithm = {
  isLittleEndian: true,
  initial: [0x67452301, 0xefcdab89 | 0, 0x98badcfe | 0, 0x10325476],
  mix(offset) {
    let a = state[0]!, b = state[1]!, c = state[2]!, d = state[3]!;
    for (let i = 0; i < 64; i++) {
      const blend = i < 32
        ? (i < 16 ? b & c | ~b & d : d & b | ~d & c)
        : (i < 48 ? b ^ c ^ d : c ^ (b | ~d));
      const word = i < 32 ? (i < 16 ? i : 5 * i + 1) : (i < 48 ? 3 * i + 5 : 7 * i);
      const sum = a + SINES[i]! + view.getInt32(offset + 4 * (word & 15), true) + blend | 0;
      a = d;
      d = c;
      c = b;
      b = b + rotateLeft(sum, SHIFTS[i >> 4 << 2 | i & 3]!) | 0;
    }
    state[0]! += a;
    state[1]! += b;
    state[2]! += c;
    state[3]! += d;
  },
};

const PRIMES: number[] = [];
for (let n = 2; PRIMES.length < 64; n++) if (PRIMES.every((prime) => n % prime > 0)) PRIMES.push(n);
const fractionBits = (number: number) => number % 1 * 2 ** 32 | 0;
const CUBE_ROOTS = Int32Array.from(PRIMES, (prime) => fractionBits(Math.cbrt(prime)));

/** FIPS 180-4. */
export const SHA_256: Algorithm = {
  isLittleEndian: false,
  initial: PRIMES.slice(0, 8).map((prime) => fractionBits(Math.sqrt(prime))),
  mix(offset) {
    for (let i = 0; i < 16; i++) words[i] = view.getInt32(offset + 4 * i);
    for (let i = 16; i < 64; i++) {
      const far = words[i - 15]!, near = words[i - 2]!;
      words[i] = words[i - 16]! + (rotateRight(far, 7) ^ rotateRight(far, 18) ^ far >>> 3) +
        words[i - 7]! + (rotateRight(near, 17) ^ rotateRight(near, 19) ^ near >>> 10);
    }
    let a = state[0]!, b = state[1]!, c = state[2]!, d = state[3]!;
    let e = state[4]!, f = state[5]!, g = state[6]!, h = state[7]!;
    for (let i = 0; i < 64; i++) {
      const first = h + (rotateRight(e, 6) ^ rotateRight(e, 11) ^ rotateRight(e, 25)) +
          (e & f ^ ~e & g) + CUBE_ROOTS[i]! + words[i]! | 0;
      const second = (rotateRight(a, 2) ^ rotateRight(a, 13) ^ rotateRight(a, 22)) +
        (a & b ^ a & c ^ b & c);
      h = g, g = f, f = e, e = d + first | 0;
      d = c, c = b, b = a, a = first + second | 0;
    }
    state[0]! += a, state[1]! += b, state[2]! += c, state[3]! += d;
    state[4]! += e, state[5]! += f, state[6]! += g, state[7]! += h;
  },
};
