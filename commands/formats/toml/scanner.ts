// deno-lint-ignore-file no-control-regex
/** The keys, strings, numbers and dates of TOML 1.1. */
import { malformed, positionIn } from "../../../protocol/malformed.ts";
import { DateTime, fitsInt, Float, int, type Value } from "../../../protocol/mod.ts";

const [TAB, SPACE, HASH] = [0x09, 0x20, 0x23];
const COMMENT = /#[^\x00-\x08\x0a-\x1f\x7f]*/y;
const BARE_KEY = /[\w-]*/y;
const PLAIN_TEXT = /[^"'\\\x00-\x08\x0a-\x1f\x7f]*/y;
const QUOTE_RUNS = { '"': /"{1,5}/y, "'": /'{1,5}/y };
const JOINED_LINE = /\\[ \t]*\n[ \t\n]*/y;
const ESCAPE = /\\(?:[btnfre"\\]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/y;
const ESCAPED: Readonly<Record<string, string>> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  e: "\x1b",
};
const WORD = /(?:\d{4}-\d\d-\d\d (?=\d))?[\w+.:-]*/y;
const INTEGER =
  /^(?:[+-]?(?:0|[1-9](?:_?\d)*)|0x[\da-fA-F](?:_?[\da-fA-F])*|0o[0-7](?:_?[0-7])*|0b[01](?:_?[01])*)$/;
const FLOAT = /^[+-]?(?:0|[1-9](?:_?\d)*)(?:\.\d(?:_?\d)*)?(?:[eE][+-]?\d(?:_?\d)*)?$/;
const TIME_OF_DAY = /^(?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:\.\d+)?)?$/;

/** Reads text whose line ends are all LF. */
export class TomlScanner {
  at = 0;

  constructor(readonly text: string) {}

  fail(why: string, at = this.at): never {
    throw malformed("TOML", { why, ...positionIn(this.text, at), kind: "cant_convert" });
  }

  /** Moves past spaces and any comment, and gives the next character. */
  peek(): string | undefined {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code === HASH) this.#take(COMMENT);
      if (code !== SPACE && code !== TAB) return text[this.at];
    }
    return undefined;
  }

  /** As `peek`, but past line ends too. */
  peekBelow(): string | undefined {
    while (this.peek() === "\n") this.at++;
    return this.text[this.at];
  }

  accept(token: string): boolean {
    if (this.peek() !== token[0]) return false;
    if (token.length > 1 && !this.text.startsWith(token, this.at)) return false;
    this.at += token.length;
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.fail(`expected ${token}`);
  }

  /** The parts of a dotted key. */
  keys(): string[] {
    const keys = [this.#key()];
    while (this.accept(".")) keys.push(this.#key());
    return keys;
  }

  #key(): string {
    const char = this.peek();
    if (char === '"' || char === "'") return this.#string(char, false);
    return this.#take(BARE_KEY) || this.fail("expected a key");
  }

  scalar(): Value {
    const char = this.peek();
    const start = this.at;
    if (char === '"' || char === "'") {
      return this.#string(char, this.text[start + 1] === char && this.text[start + 2] === char);
    }
    const word = this.#take(WORD);
    const digits = word.includes("_") ? word.replaceAll("_", "") : word;
    if (INTEGER.test(word)) {
      if (digits.length < 14) return Number(digits) + 0;
      if (fitsInt(BigInt(digits))) return int(BigInt(digits));
      this.fail("this integer does not fit in 64 bits", start);
    }
    if (FLOAT.test(word)) return new Float(Number(digits));
    if (word === "true" || word === "false") return word === "true";
    if (/^[+-]?(?:inf|nan)$/.test(word)) return new Float(Number(word.replace("inf", "Infinity")));
    if (TIME_OF_DAY.test(word)) return word;
    // A time may leave out its seconds.
    const date = /^\d/.test(word) &&
      DateTime.parse(word.replace(/(?<=^.{11}\d\d:\d\d)(?![:.])/, ":00"));
    return date || this.fail("expected a value; a string needs quotes", start);
  }

  #take(pattern: RegExp): string {
    const start = pattern.lastIndex = this.at;
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  #string(quote: '"' | "'", isLong: boolean): string {
    const start = this.at;
    this.at += isLong ? 3 : 1;
    if (isLong && this.text[this.at] === "\n") this.at++;
    for (let read = "";;) {
      read += this.#take(PLAIN_TEXT);
      const char = this.text[this.at];
      if (char === quote) {
        if (!isLong) return (this.at++, read);
        const quotes = this.#take(QUOTE_RUNS[quote]);
        if (quotes.length >= 3) return read + quotes.slice(3);
        read += quotes;
      } else if (char === "\\" && quote === '"') {
        if (!isLong || this.#take(JOINED_LINE) === "") read += this.#escape();
      } else if (char === undefined || (char === "\n" && !isLong)) {
        this.fail("this string is never closed", start);
      } else if ("\"'\\\n".includes(char)) read += this.text[this.at++];
      else this.fail("a control character needs an escape");
    }
  }

  #escape(): string {
    const escape = this.#take(ESCAPE);
    if (escape.length === 2) return ESCAPED[escape[1]!] ?? escape[1]!;
    const code = parseInt(escape.slice(2), 16);
    if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
    this.fail("invalid escape; for a backslash, write \\\\ or use single quotes");
  }
}
