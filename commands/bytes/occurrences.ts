/** Finding one run of bytes in another. */

export function occursAt(bytes: Uint8Array, pattern: Uint8Array, at: number): boolean {
  for (let i = 0; i < pattern.length; i++) if (bytes[at + i] !== pattern[i]) return false;
  return at >= 0;
}

/** Where `pattern`, which is not empty, occurs without overlap: everywhere, or just once. */
export function occurrences(
  bytes: Uint8Array,
  pattern: Uint8Array,
  { all, end: fromEnd }: { all: boolean; end?: boolean },
): number[] {
  const found: number[] = [];
  let at = fromEnd ? bytes.length - pattern.length : 0;
  while (at >= 0 && (all || found.length === 0)) {
    at = fromEnd ? bytes.lastIndexOf(pattern[0]!, at) : bytes.indexOf(pattern[0]!, at);
    if (at < 0) break;
    const isMatch = occursAt(bytes, pattern, at);
    if (isMatch) found.push(at);
    at += (fromEnd ? -1 : 1) * (isMatch ? pattern.length : 1);
  }
  return found;
}

/** What lies round cuts of one length, which are in rising order. */
export function partsAround(bytes: Uint8Array, cuts: readonly number[], length: number) {
  return [0, ...cuts.map((cut) => cut + length)].map((start, i) => bytes.subarray(start, cuts[i]));
}
