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

/** Up to this many bytes are copied by a loop, which is quicker than making a view of them. */
const FEW_BYTES = 64;

function copy(source: Uint8Array, start: number, end: number, target: Uint8Array, at: number) {
  if (end - start > FEW_BYTES) target.set(source.subarray(start, end), at);
  else for (let i = start; i < end; i++) target[at + i - start] = source[i]!;
  return at + end - start;
}

/** The bytes with `replacement` at cuts of one length, which are in rising order. */
export function replacedAt(
  bytes: Uint8Array,
  cuts: readonly number[],
  length: number,
  replacement: Uint8Array = new Uint8Array(0),
): Uint8Array {
  const result = new Uint8Array(bytes.length + cuts.length * (replacement.length - length));
  let start = 0;
  let filled = 0;
  for (const cut of cuts) {
    filled = copy(bytes, start, cut, result, filled);
    filled = copy(replacement, 0, replacement.length, result, filled);
    start = cut + length;
  }
  copy(bytes, start, bytes.length, result, filled);
  return result;
}
