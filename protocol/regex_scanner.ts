/** Why a pattern can't be compiled: it is malformed, or JavaScript's engine has no equivalent. */
export class RegexFault extends Error {
  constructor(message: string, readonly isUnsupported = false) {
    super(message);
  }
}

/** A position in a regular expression's source. */
export class RegexScanner {
  position = 0;

  constructor(readonly pattern: string) {}

  get atEnd(): boolean {
    return this.position >= this.pattern.length;
  }

  sees(text: string): boolean {
    return this.pattern.startsWith(text, this.position);
  }

  eat(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.position += text.length;
    return seen;
  }

  /** Consumes a match of `sticky`, which must have the `y` flag. */
  take(sticky: RegExp): RegExpExecArray | undefined {
    sticky.lastIndex = this.position;
    const match = sticky.exec(this.pattern) ?? undefined;
    if (match !== undefined) this.position = sticky.lastIndex;
    return match;
  }

  /** Consumes one character. `missing` is the complaint if there is none. */
  next(missing = "the pattern ends too soon"): string {
    if (this.atEnd) throw this.fault(missing);
    const character = String.fromCodePoint(this.pattern.codePointAt(this.position)!);
    this.position += character.length;
    return character;
  }

  fault(why: string): RegexFault {
    return new RegexFault(`at position ${this.position}: ${why}`);
  }
}
