export const CODE_POINTS = 0x110000;

/**
 * A number from 0 to 254 for each code point, worked out when it is first met. A regular expression
 * searches a Unicode class afresh for every character, which is many times slower than this.
 */
export class CharacterTable {
  /** Each number plus one, so that zero is a gap. Pages that are never touched take no memory. */
  #known: Uint8Array | undefined;

  constructor(private readonly classify: (character: string) => number) {}

  /** Gives the position of the first pattern that a character fits, or the number of patterns. */
  static byPatterns(...patterns: RegExp[]): CharacterTable {
    return new CharacterTable((character) => {
      const index = patterns.findIndex((pattern) => pattern.test(character));
      return index < 0 ? patterns.length : index;
    });
  }

  of(point: number): number {
    const known = this.#known ??= new Uint8Array(CODE_POINTS);
    return (known[point]! || (known[point] = this.classify(String.fromCodePoint(point)) + 1)) - 1;
  }
}

/** How many places in a string a code point takes. */
export function unitsIn(point: number): number {
  return point > 0xffff ? 2 : 1;
}
