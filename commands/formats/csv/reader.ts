import { malformed } from "../../../protocol/malformed.ts";
import { checkInterrupt, type ShellError, type Value } from "../../../protocol/mod.ts";
import { CodeUnits } from "../code_units.ts";
import { EXACT_DIGITS, numberIn, numberOfText } from "../numbers.ts";

/** The characters that give a file its structure, by code; -1 for one that it doesn't have. */
export interface Dialect {
  readonly separator: number;
  readonly quote: number;
  readonly escape: number;
  readonly comment: number;
}

const LF = 0x0a;
const CR = 0x0d;
const ZERO = 0x30;

export function delimiterError(line: number, why: string, help?: string): ShellError {
  return malformed("CSV", { why, line, help, kind: "delimiter_error" });
}

/**
 * Cuts rows out of blocks of whole lines. As every block ends with a line end, the inner loops need
 * no other test for the end of the text.
 */
export class CsvReader {
  /** The decimal mark by which numbers are found; -1 leaves every cell a string. */
  point = -1;
  trims = false;
  /** The line on which the last row began. */
  rowLine = 0;
  #line = 1;
  #at = 0;
  #width = 0;
  readonly #units = new CodeUnits();

  constructor(
    private text: string,
    private readonly blocks: Iterator<string>,
    private readonly dialect: Dialect,
  ) {
    this.#units.load(text);
  }

  skipLines(count: number): void {
    for (; count > 0 && this.#hasText(); count--) this.#skipLine();
  }

  /** The cells of the next row that is not empty or a comment; `undefined` at the end. */
  row(): Value[] | undefined {
    const { separator, quote, comment } = this.dialect;
    while (true) {
      if (!this.#hasText()) return undefined;
      const code = this.text.charCodeAt(this.#at);
      if (code !== LF && code !== CR && code !== comment) break;
      this.#skipLine();
    }
    this.rowLine = this.#line;
    const cells: Value[] = new Array(this.#width);
    let count = 0;
    let { codes } = this.#units;
    let at = this.#at;
    let code: number;
    do {
      const start = at;
      code = codes[at]!;
      if (code === quote) {
        cells[count++] = this.#quotedCell(at + 1);
        codes = this.#units.codes;
        at = this.#at;
        code = codes[at]!;
      } else {
        // Plain ints are so common that they are summed on the way.
        let sum = 0;
        for (; code >= ZERO && code <= ZERO + 9 && code !== separator; code = codes[++at]!) {
          sum = sum * 10 + (code - ZERO);
        }
        const digits = at - start;
        while (code !== separator && code !== LF && code !== CR) code = codes[++at]!;
        const isPlainInt = digits === at - start && digits <= EXACT_DIGITS && this.point >= 0 &&
          (digits === 1 || (digits > 1 && codes[start] !== ZERO));
        cells[count++] = isPlainInt ? sum : this.#cell(start, at);
      }
      at++;
    } while (code === separator);
    this.#endLine(at - 1);
    if (count !== this.#width) cells.length = this.#width = count;
    return cells;
  }

  #cell(start: number, end: number): Value {
    if (start === end) return "";
    if (this.trims) return this.#cellOf(this.text.slice(start, end));
    const number = this.point < 0 ? undefined : numberIn(this.#units, start, end, this.point);
    return number ?? this.text.slice(start, end);
  }

  #cellOf(written: string): Value {
    const text = this.trims ? written.trim() : written;
    return (this.point < 0 ? undefined : numberOfText(text, this.point)) ?? text;
  }

  /** Most quoted cells hold no quote or line end, and so can be read in place. */
  #quotedCell(start: number): Value {
    const { separator, quote, escape } = this.dialect;
    const { codes } = this.#units;
    let at = start;
    let code = codes[at]!;
    while (code !== quote && code !== escape && code !== LF && code !== CR) code = codes[++at]!;
    const next = codes[at + 1];
    if (code !== quote || (next !== separator && next !== LF && next !== CR)) {
      return this.#cellOf(this.#quoted(start, at));
    }
    this.#at = at + 1;
    return this.#cell(start, at);
  }

  /** Reads on from `from` to the end of a quoted cell, into later blocks if need be. */
  #quoted(start: number, from: number): string {
    const { quote, escape } = this.dialect;
    const firstLine = this.#line;
    let text = this.text;
    let { codes } = this.#units;
    let read = "";
    for (let at = from;; at++) {
      if (at === text.length) {
        read += text.slice(start);
        this.#at = at;
        if (!this.#hasText()) {
          throw delimiterError(firstLine, "a quote opens here and never closes");
        }
        text = this.text;
        codes = this.#units.codes;
        at = start = 0;
      }
      const code = codes[at]!;
      if (code === quote && codes[at + 1] !== quote) {
        return read + text.slice(start, at) + this.#afterQuote(at + 1);
      }
      if (code === quote || code === escape) {
        read += text.slice(start, at);
        start = ++at;
      } else if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) this.#line++;
    }
  }

  /** Whatever stands between a closing quote and the end of its cell is part of the cell. */
  #afterQuote(start: number): string {
    const { text, dialect: { separator } } = this;
    const { codes } = this.#units;
    let at = start;
    let code = codes[at]!;
    while (code !== separator && code !== LF && code !== CR) code = codes[++at]!;
    this.#at = at;
    return text.slice(start, at);
  }

  #skipLine(): void {
    const { text } = this;
    let at = this.#at;
    while (text.charCodeAt(at) !== LF && text.charCodeAt(at) !== CR) at++;
    this.#endLine(at);
  }

  #endLine(at: number): void {
    const isPair = this.text.charCodeAt(at) === CR && this.text.charCodeAt(at + 1) === LF;
    this.#at = at + (isPair ? 2 : 1);
    this.#line++;
  }

  /** Moves on to the next block if this one is used up, and says whether any text is left. */
  #hasText(): boolean {
    while (this.#at >= this.text.length) {
      checkInterrupt();
      const block = this.blocks.next();
      if (block.done) return false;
      this.#units.load(this.text = block.value);
      this.#at = 0;
    }
    return true;
  }
}
