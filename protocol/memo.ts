import type { Span } from "./span.ts";

const MOST_REMEMBERED = 256;

/**
 * Keeps what `make` gave for recent keys. A command in a loop is run afresh each time, so this is how
 * it avoids reading the same pattern again.
 */
export function memoized<K, T>(make: (key: K) => T): (key: K) => T {
  const made = new Map<K, T>();
  return (key) => {
    const known = made.get(key);
    if (known !== undefined) return known;
    if (made.size >= MOST_REMEMBERED) made.clear();
    return made.getOrInsertComputed(key, make);
  };
}

/** As `memoized`, for work whose result points at the argument that the key was given as. */
export function memoizedAt<T>(
  make: (key: string, span: Span) => T,
): (key: string, span: Span) => T {
  const latest = memoized((_: string): { span?: Span; made?: T } => ({}));
  return (key, span) => {
    const known = latest(key);
    if (known.span?.start !== span.start) {
      known.made = make(key, span);
      known.span = span;
    }
    return known.made!;
  };
}
