/** Unbiased draws from the platform's cryptographic generator. */

/** The most that `crypto.getRandomValues` fills at once. */
export const MOST_BYTES = 65_536;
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
  const limit = 2 ** 32 - 2 ** 32 % count;
  let draw = word();
  while (draw >= limit) draw = word();
  return draw % count;
}

/** As `below`, for a count of up to 2^64. */
export function bigBelow(count: bigint): bigint {
  const limit = 2n ** 64n - 2n ** 64n % count;
  while (true) {
    const draw = BigInt(word()) << 32n | BigInt(word());
    if (draw < limit) return draw % count;
  }
}

export function charactersFrom(alphabet: string, length: number): string {
  let text = "";
  for (let i = 0; i < length; i++) text += alphabet[below(alphabet.length)];
  return text;
}
