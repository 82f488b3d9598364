/**
 * Reads the YAML that programs write for data: one document of nested blocks, with each scalar or
 * flow collection on one line. The full parser takes several times as long, as it first makes an
 * event of every token. Anything else, and anything wrong, is left to it.
 */
import { ItemStack } from "../../../protocol/item_stack.ts";
import type { Rec, Value } from "../../../protocol/mod.ts";
import { RecordBuilder } from "../../../protocol/record_builder.ts";
import { plainValue, type Spec } from "./scalars.ts";

/** `undefined` if the text is not that simple. */
export function readSimpleYaml(text: string, spec: Spec): Value | undefined {
  if (UNUSUAL_CHARACTER.test(text)) return undefined;
  try {
    return new SimpleReader(text, spec).document();
  } catch (thrown) {
    if (thrown === NOT_SIMPLE || thrown instanceof SyntaxError) return undefined;
    throw thrown;
  }
}

const NOT_SIMPLE = Symbol();
const MOST_DEPTH = 100;
const UNUSUAL_CHARACTER = /[^\n -~\xa0-\u2027\u202a-\ufefe\uff00-\ufffd]/;
/** The usual starts of a plain scalar, other than an ASCII letter or digit. */
const RARER_START = /[-.]\w|\.?\.\/|[_/$~+(=\xa1-\uffff]/y;
const SINGLE_QUOTED = /'[^'\n]*(?:''[^'\n]*)*'/y;
const DOUBLE_QUOTED = /"[^"\\\n]*(?:\\[^u\n][^"\\\n]*)*"/y;
const [LF, SPACE, QUOTE, HASH, APOSTROPHE] = [0x0a, 0x20, 0x22, 0x23, 0x27];
const [COMMA, DASH, COLON] = [0x2c, 0x2d, 0x3a];
const [OPEN_LIST, CLOSE_LIST, OPEN_MAP, CLOSE_MAP] = [0x5b, 0x5d, 0x7b, 0x7d];

function assume(isSimple: boolean): asserts isSimple {
  if (!isSimple) throw NOT_SIMPLE;
}

class SimpleReader {
  #at = 0;
  #lineStart = 0;
  /** The indentation of the line that has been reached; -1 at the end. */
  #indent = 0;
  readonly #items = new ItemStack();

  constructor(private readonly text: string, private readonly spec: Spec) {}

  document(): Value {
    if (this.text.startsWith("---\n")) this.#at = 3;
    this.#nextLine();
    const value = this.#block(0);
    assume(this.#indent < 0);
    return value;
  }

  /** The end of the text reads as the end of a line. */
  #codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : LF;
  }

  #peek(): number {
    let code = this.#codeAt(this.#at);
    while (code === SPACE) code = this.#codeAt(++this.#at);
    return code;
  }

  /** Whether a `-` or `:` is next, with the space that makes it a mark. */
  #seesMark(mark: number): boolean {
    return this.#peek() === mark && this.#codeAt(this.#at + 1) <= SPACE;
  }

  /** If nothing but a comment is left of the line, moves to the next that holds more, and says so. */
  #nextLine(): boolean {
    const start = this.#at;
    for (let code = this.#peek(); code === LF || code === HASH; code = this.#peek()) {
      if (code === HASH) assume(this.#at === 0 || this.#codeAt(this.#at - 1) <= SPACE);
      while (this.#codeAt(this.#at) !== LF) this.#at++;
      this.#lineStart = ++this.#at;
      if (this.#at > this.text.length) break;
    }
    if (this.#lineStart <= start) return false;
    this.#indent = this.#at > this.text.length ? -1 : this.#at - this.#lineStart;
    return true;
  }

  #block(depth: number): Value {
    assume(depth < MOST_DEPTH);
    const column = this.#at - this.#lineStart;
    if (this.#seesMark(DASH)) return this.#sequence(column, depth + 1);
    const value = this.#inline(depth, false);
    if (this.#seesMark(COLON)) return this.#mapping(value, column, depth + 1);
    assume(this.#nextLine());
    return value;
  }

  #sequence(column: number, depth: number): Value[] {
    const start = this.#items.height;
    do {
      this.#at++;
      this.#items.push(this.#nextLine() && this.#indent <= column ? null : this.#block(depth));
    } while (this.#indent === column && this.#seesMark(DASH));
    return this.#items.popFrom(start);
  }

  #mapping(firstKey: Value, column: number, depth: number): Rec {
    const fields = new RecordBuilder();
    for (let key = firstKey;; key = this.#inline(depth, false)) {
      assume(typeof key === "string" && !fields.has(key) && this.#seesMark(COLON));
      this.#at++;
      fields.add(key, this.#field(column, depth));
      if (this.#indent !== column) return fields.finish();
    }
  }

  #field(column: number, depth: number): Value {
    if (this.#nextLine()) {
      const isInside = this.#indent > column || (this.#indent === column && this.#seesMark(DASH));
      return isInside ? this.#block(depth) : null;
    }
    const value = this.#inline(depth, false);
    assume(this.#nextLine());
    return value;
  }

  #inline(depth: number, isInFlow: boolean): Value {
    const code = this.#peek();
    if (code === OPEN_LIST) return this.#flowSequence(depth + 1);
    if (code === OPEN_MAP) return this.#flowMapping(depth + 1);
    if (code === APOSTROPHE) return this.#take(SINGLE_QUOTED).slice(1, -1).replaceAll("''", "'");
    if (code !== QUOTE) return plainValue(this.#plain(code, isInFlow), this.spec);
    const literal = this.#take(DOUBLE_QUOTED);
    return literal.includes("\\") ? JSON.parse(literal) : literal.slice(1, -1);
  }

  #take(pattern: RegExp): string {
    const start = pattern.lastIndex = this.#at;
    assume(pattern.test(this.text));
    return this.text.slice(start, this.#at = pattern.lastIndex);
  }

  #plain(first: number, isInFlow: boolean): string {
    const start = this.#at;
    const isLetter = (first | 0x20) >= 0x61 && (first | 0x20) <= 0x7a;
    if (!isLetter && !(first >= 0x30 && first <= 0x39)) this.#take(RARER_START);
    let end = start + 1;
    for (let at = end, code; (code = this.#codeAt(at)) !== LF; at++) {
      if (code === SPACE) continue;
      if (code === HASH && end < at) break;
      if (code === COLON && (isInFlow || this.#codeAt(at + 1) <= SPACE)) break;
      if (
        isInFlow && (code === COMMA || (code | 0x20) === OPEN_MAP || (code | 0x20) === CLOSE_MAP)
      ) {
        break;
      }
      end = at + 1;
    }
    return this.text.slice(start, this.#at = end);
  }

  /** Steps past the bracket or comma before an item, and says whether there is an item. */
  #hasItem(before: number, closer: number): boolean {
    const code = this.#peek();
    assume(code === before || code === closer);
    this.#at++;
    if (code === closer) return false;
    if (this.#peek() !== closer) return true;
    this.#at++;
    return false;
  }

  #flowSequence(depth: number): Value[] {
    assume(depth < MOST_DEPTH);
    const start = this.#items.height;
    for (let before = OPEN_LIST; this.#hasItem(before, CLOSE_LIST); before = COMMA) {
      this.#items.push(this.#inline(depth, true));
    }
    return this.#items.popFrom(start);
  }

  #flowMapping(depth: number): Rec {
    assume(depth < MOST_DEPTH);
    const fields = new RecordBuilder();
    for (let before = OPEN_MAP; this.#hasItem(before, CLOSE_MAP); before = COMMA) {
      const key = this.#inline(depth, true);
      assume(typeof key === "string" && !fields.has(key) && this.#seesMark(COLON));
      this.#at++;
      fields.add(key, this.#inline(depth, true));
    }
    return fields.finish();
  }
}
