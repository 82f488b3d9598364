/**
 * Reads JSON exactly, which `JSON.parse` can't: it rounds ints past 2^53, takes `2.0` for `2`, and
 * reorders keys that look like integers.
 */
import { Columns } from "./columns.ts";
import { fitsInt, int } from "./int.ts";
import { ItemStack } from "./item_stack.ts";
import { checkNesting } from "./limits.ts";
import { malformed, positionIn } from "./malformed.ts";
import { Rec } from "./record.ts";
import { Float, type Value } from "./value.ts";

export interface JsonOptions {
  /** Also takes Hjson, as `from json` does: comments, spare or missing commas, unquoted text. */
  readonly lenient?: boolean;
}

/** The one value in the text. An integer too large for 64 bits stays a string of its digits. */
export function fromJson(text: string, options: JsonOptions = {}): Value {
  return new JsonReader(text, options).document();
}

const ESCAPE = /\\ud[89ab]..\\u.{4}|\\u.{4}|\\./gis;
const COMMENT = /(?:#|\/\/)[^\n]*|\/\*[^]*?(?:\*\/|$)/y;
const FRACTION = /(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const KEYWORD = /true|false|null/y;
const WORD_END = /[ \t]*(?:[,\]}#\r\n]|\/[/*]|$)/y;
const NOT_FINITE = /(?:NaN|-?Infinity)(?=[,\]}])/y;
const BARE_KEY = /[^\s:,[\]{}]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const REMEMBERED_SHAPES = 1024;
/** The most fields for which room is made before they are read. */
const LARGEST_GUESS = 64;
/** Up to this many names, a scan beats a hash table. */
const SCAN_LIMIT = 8;
const NO_NAMES: readonly string[] = [];
/** Any decimal with this many digits survives as a float. */
const EXACT_DIGITS = 15;

/**
 * The columns of the last object found under each key, which the next one probably shares. Readers
 * share this, for a loop that reads one small text after another.
 */
const shapes = new Map<string, Columns>();

function areDistinct(names: readonly string[]): boolean {
  if (names.length > SCAN_LIMIT) return new Set(names).size === names.length;
  return names.every((name, i) => names.indexOf(name) === i);
}

function parsedString(literal: string): string | undefined {
  try {
    return JSON.parse(literal);
  } catch {
    return undefined;
  }
}

function withControlsEscaped(literal: string): string {
  return literal.replace(
    /\\.|[^ -\uffff]/gs,
    (found) => found.length > 1 ? found : JSON.stringify(found).slice(1, -1),
  );
}

/** Reads one value after another from a text. */
export class JsonReader {
  /** How far it has read; after an error, where the fault is. */
  at = 0;
  readonly #isLenient: boolean;
  readonly #items = new ItemStack();
  /** For each depth, the last shape that was new. Objects in a map have one shape under many keys. */
  readonly #latestShapes: (Columns | undefined)[] = [];
  #escapes = 0;

  /** `linesBefore` is for errors, when the text is a later part of some input. */
  constructor(private readonly text: string, options: JsonOptions, private linesBefore = 0) {
    this.#isLenient = options.lenient ?? false;
  }

  document(): Value {
    const value = this.#value(0, "");
    if (!this.isAtEnd()) this.#fail("expected one value, and nothing after it");
    return value;
  }

  /** The next value; `undefined` at the end. */
  next(): Value | undefined {
    return this.isAtEnd() ? undefined : this.#value(0, "");
  }

  isAtEnd(): boolean {
    return this.#peek() < 0;
  }

  #fail(expected: string): never {
    const { line, column } = positionIn(this.text, this.at);
    throw malformed("JSON", {
      why: this.at < this.text.length ? expected : `the text ends too soon: ${expected}`,
      line: line + this.linesBefore,
      column,
      kind: this.#isLenient ? undefined : "cant_convert",
    });
  }

  #take(pattern: RegExp): string {
    const start = pattern.lastIndex = this.at;
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  /** Moves to the next character that is not space or a comment, and gives its code, or -1. */
  #peek(): number {
    const code = this.at < this.text.length ? this.text.charCodeAt(this.at) : -1;
    return code > 0x20 && code !== 0x23 && code !== 0x2f ? code : this.#peekPastGap();
  }

  #peekPastGap(): number {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) this.at++;
      else if (code !== 0x23 && code !== 0x2f) return code;
      else if (!this.#isLenient || this.#take(COMMENT) === "") return code;
    }
    return -1;
  }

  #value(depth: number, key: string): Value {
    const code = this.#peek();
    if (code === 0x22) return this.#string();
    if (code === 0x7b) return this.#object(depth + 1, key);
    if (code === 0x5b) return this.#array(depth + 1, key);
    const start = this.at;
    const value = code <= 0x39 ? this.#number() : this.#keyword();
    if (value !== undefined && (!this.#isLenient || this.#isAtWordEnd())) return value;
    this.at = start;
    if (this.#take(NOT_FINITE) !== "") this.#fail("JSON has no NaN or Infinity");
    if (!this.#isLenient || code < 0 || ",:]}".includes(this.text[start]!)) {
      this.#fail("expected a value");
    }
    return this.text.startsWith("'''", start) ? this.#block() : this.#take(REST_OF_LINE).trimEnd();
  }

  #isAtWordEnd(): boolean {
    const code = this.text.charCodeAt(this.at);
    if (code === 0x2c || code === 0x7d || code === 0x5d || code === 0x0a) return true;
    WORD_END.lastIndex = this.at;
    return WORD_END.test(this.text);
  }

  #keyword(): boolean | null | undefined {
    const word = this.#take(KEYWORD);
    return word === "" ? undefined : word === "null" ? null : word === "true";
  }

  #number(): Value | undefined {
    const { text } = this;
    const start = this.at;
    const first = text.charCodeAt(start) === 0x2d ? start + 1 : start;
    let at = first;
    let whole = 0;
    let code = text.charCodeAt(at);
    for (; code >= 0x30 && code <= 0x39; code = text.charCodeAt(++at)) {
      whole = whole * 10 + (code - 0x30);
    }
    if (at === first || (at > first + 1 && text.charCodeAt(first) === 0x30)) return undefined;
    this.at = at;
    const size = code === 0x2e ? this.#shortDecimal(whole, at - first) : undefined;
    if (size !== undefined) return new Float(first === start ? size : -size);
    if ((code === 0x2e || (code | 0x20) === 0x65) && this.#take(FRACTION) !== "") {
      const number = Number(text.slice(start, this.at));
      return Number.isFinite(number) || this.#isLenient ? new Float(number) : undefined;
    }
    if (at - first <= EXACT_DIGITS) {
      if (first === start) return whole;
      return whole === 0 && !this.#isLenient ? new Float(-0) : 0 - whole;
    }
    const digits = text.slice(start, at);
    return digits.length <= 20 && fitsInt(BigInt(digits)) ? int(BigInt(digits)) : digits;
  }

  /** Reads on from a point, if the digits are so few that one division gives the float exactly. */
  #shortDecimal(whole: number, digits: number): number | undefined {
    const { text } = this;
    let at = this.at + 1;
    let scale = 1;
    let code = text.charCodeAt(at);
    for (; code >= 0x30 && code <= 0x39; code = text.charCodeAt(++at), digits++) {
      whole = whole * 10 + (code - 0x30);
      scale *= 10;
    }
    if (scale === 1 || digits > EXACT_DIGITS || (code | 0x20) === 0x65) return undefined;
    this.at = at;
    return whole / scale;
  }

  #string(): string {
    const { text } = this;
    const start = this.at;
    let hasEscapes = false;
    for (let at = start + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 0x22 && code !== 0x5c) continue;
      if (code === 0x22) {
        this.at = at + 1;
        return hasEscapes ? this.#unescaped(start) : text.slice(start + 1, at);
      }
      if (code === 0x5c) {
        hasEscapes = true;
        at++;
      } else if (code < 0x20 && !this.#isLenient) {
        this.at = at;
        this.#fail("a control character needs an escape");
      }
    }
    this.at = text.length;
    this.#fail('expected " to end the string');
  }

  /** The string just passed. The platform reads it into one piece, where ours would be a chain. */
  #unescaped(start: number): string {
    this.#escapes++;
    const literal = this.text.slice(start, this.at);
    const read = parsedString(literal) ??
      parsedString(withControlsEscaped(literal));
    if (read?.isWellFormed()) return read;
    for (const { 0: escape, index } of literal.matchAll(ESCAPE)) {
      this.at = start + index;
      if (!parsedString(`"${escape}"`)?.isWellFormed()) break;
    }
    this.#fail("expected an escape such as \\n or \\u00e9, with any surrogates in pairs");
  }

  /** Text between `'''`, whose lines lose the indentation of the opening quotes. */
  #block(): string {
    const { text, at } = this;
    const end = text.indexOf("'''", at + 3);
    this.at = end < 0 ? text.length : end + 3;
    if (end < 0) this.#fail("expected ''' to end the string");
    const margin = at - text.lastIndexOf("\n", at) - 1;
    return text.slice(at + 3, end).replaceAll("\r", "")
      .replace(new RegExp(`\n[ \t]{0,${margin}}`, "g"), "\n")
      .replace(/^[ \t]*\n?|\n$/g, "");
  }

  /** Steps over what follows an item, and says whether another comes before `closer`. */
  #hasMore(closer: number): boolean {
    const code = this.#peek();
    if (code === 0x2c) {
      this.at++;
      if (!this.#isLenient || this.#peek() !== closer) return true;
    } else if (code !== closer) {
      if (this.#isLenient && code >= 0) return true;
      this.#fail(`expected , or ${String.fromCharCode(closer)}`);
    }
    this.at++;
    return false;
  }

  /** Steps into a list or object, and says whether it holds anything. */
  #enter(depth: number, closer: number): boolean {
    checkNesting(depth);
    this.at++;
    if (this.#peek() !== closer) return true;
    this.at++;
    return false;
  }

  #array(depth: number, key: string): Value[] {
    if (!this.#enter(depth, 0x5d)) return [];
    const start = this.#items.height;
    do this.#items.push(this.#value(depth, key)); while (this.#hasMore(0x5d));
    return this.#items.popFrom(start);
  }

  #object(depth: number, parentKey: string): Rec {
    if (!this.#enter(depth, 0x7d)) return Rec.empty;
    const shape = shapes.get(parentKey) ?? this.#latestShapes[depth];
    const expected = shape?.names ?? NO_NAMES;
    const values: Value[] = new Array(Math.min(expected.length, LARGEST_GUESS));
    let count = 0;
    /** Made only once a key is not the one expected. */
    let names: string[] | undefined;
    let isPlain = true;
    do {
      let key = names === undefined && count < expected.length ? expected[count] : undefined;
      if (key === undefined || !this.#skipKey(key)) {
        const escapes = this.#escapes;
        key = this.#key();
        isPlain &&= escapes === this.#escapes && !/["\\]/.test(key);
        (names ??= expected.slice(0, count)).push(key);
      }
      if (this.#peek() !== 0x3a) this.#fail("expected : after the key");
      this.at++;
      values[count++] = this.#value(depth, key);
    } while (this.#hasMore(0x7d));

    if (names === undefined && count === expected.length) return new Rec(shape!, values);
    values.length = count;
    names ??= expected.slice(0, count);
    const record = areDistinct(names)
      ? new Rec(Columns.of(names), values)
      : Rec.from(names.map((name, i) => [name, values[i]!]));
    if (shapes.size >= REMEMBERED_SHAPES) shapes.clear();
    if (isPlain) shapes.set(parentKey, this.#latestShapes[depth] = record.columns);
    return record;
  }

  #skipKey(key: string): boolean {
    const { text } = this;
    if (this.#peek() !== 0x22) return false;
    const start = this.at + 1;
    if (text.charCodeAt(start + key.length) !== 0x22) return false;
    for (let i = 0; i < key.length; i++) {
      if (text.charCodeAt(start + i) !== key.charCodeAt(i)) return false;
    }
    this.at = start + key.length + 1;
    return true;
  }

  #key(): string {
    if (this.#peek() === 0x22) return this.#string();
    return (this.#isLenient && this.#take(BARE_KEY)) || this.#fail("expected a key");
  }
}
