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
