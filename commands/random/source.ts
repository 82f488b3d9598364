/** Unbiased draws from the platform's cryptographic generator. */
import { decodeUtf8 } from "../../protocol/mod.ts";

/** The most that `crypto.getRandomValues` fills at once. */
export const MOST_BYTES = 65_536;
const SHORT_TEXT = 256;
const POOL_WORDS = 1024;
const pool = new Uint32Array(POOL_WORDS);
let used = POOL_WORDS;

function word(): number {
  if (used === POOL_WORDS) {
    crypto.getRandomValues(pool);
    used = 0;
  }
  return pool[used++]!;
}

export function randomBytes(count: number): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(count));
}

/** From 0 up to, but not including, 1. */
export function fraction(): number {
  return ((word() >>> 11) * 2 ** 32 + word()) / 2 ** 53;
}

/** From 0 up to, but not including, `count`, which is at most 2^32. */
export function below(count: number): number {
  // Drawing just enough bits until they fall below the count needs no division.
  const spareBits = Math.min(Math.clz32(count - 1), 31);
  let draw = word() >>> spareBits;
  while (draw >= count) draw = word() >>> spareBits;
  return draw;
}

/** As `below`, for a count of up to 2^64. */
export function bigBelow(count: bigint): bigint {
  const limit = 2n ** 64n - 2n ** 64n % count;
  while (true) {
    const draw = BigInt(word()) << 32n | BigInt(word());
    if (draw < limit) return draw % count;
  }
}

/** The alphabet is ASCII. */
export function charactersFrom(alphabet: string, length: number): string {
  const codes: number[] = new Array(length);
  for (let i = 0; i < length; i++) codes[i] = alphabet.charCodeAt(below(alphabet.length));
  return length < SHORT_TEXT ? String.fromCharCode(...codes) : decodeUtf8(new Uint8Array(codes))!;
}
