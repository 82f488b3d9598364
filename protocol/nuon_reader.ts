/** Reads NUON as data. It knows only literals, so nothing in the text can ever run. */
import { CellPath, type PathMember } from "./cell_path.ts";
import { Columns } from "./columns.ts";
import { DateTime } from "./datetime.ts";
import { ShellError } from "./error.ts";
import { ItemStack } from "./item_stack.ts";
import { checkNesting } from "./limits.ts";
import { readNumber, readScalar } from "./literals.ts";
import { malformed, positionIn } from "./malformed.ts";
import { GLOB_MARK, QUOTED_GLOB_MARK } from "./nuon_writer.ts";
import { undoEscapes } from "./quoting.ts";
import { Range } from "./range.ts";
import { Rec } from "./record.ts";
import { Float, Glob, isList, type Value } from "./value.ts";

/** The value that the text spells; null if it holds only space and comments. */
export function fromNuon(text: string): Value {
  return new NuonReader(text).document();
}

const GAP = /(?:[ \t\r\n,]+|#[^\n]*)*/y;
// The commonest words, which need none of the tests for the rarer kinds of literal.
const SMALL_INT = /(?:0|-?[1-9]\d{0,14})(?=[ \t\r\n,\]}])/y;
const DECIMAL = /-?\d+\.\d+(?=[ \t\r\n,\]}])/y;
// deno-lint-ignore no-invalid-regexp -- The linter does not know `(?i:…)`.
const NAME = /(?!true|false|null|(?i:inf|nan))[A-Za-z][\w-]*(?=[ \t\r\n,\]}])/y;
// A bare word runs on through quoted and bracketed stretches, as in `0x[01 02]` and `$."a b"`.
const WORD =
  /(?:[^ \t\r\n,;|[\]{}"'`]+|"[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*'|`[^`]*`|\[[^\]]*\]|\{[^}]*\})*/y;
const KEY = /[^ \t\r\n,;|:[\]{}()"'`]*/y;
const RAW_OPENER = /r(#+)'/y;
const RANGE = /^(.*?)(?:\.\.(.+?))?\.\.([<=]?)(.*)$/;
const MEMBER = /\.(?:"((?:[^"\\]|\\[^])*)"|'([^']*)'|`([^`]*)`|([^.?!]+))([?!]{0,2})/y;

class NuonReader {
  #at = 0;
  readonly #stack = new ItemStack();
  /** For each depth, the columns of the last record read there. */
  readonly #shapes: (Columns | undefined)[] = [];

  constructor(private readonly text: string) {}

  document(): Value {
    if (this.#peek() === undefined) return null;
    const start = this.#at;
    const value = this.#value(0);
    if (typeof value === "string" && !/^(?:["']|r#)/.test(this.text.slice(start, start + 2))) {
      this.#fail("a string that stands alone needs quotes", start);
    }
    if (this.#peek() === ";") this.#at++;
    if (this.#peek() !== undefined) this.#fail("expected one value, and nothing after it");
    return value;
  }

  #fail(why: string, at = this.#at): never {
    throw malformed("NUON", { why, ...positionIn(this.text, at) });
  }

  #take(pattern: RegExp): string {
    const start = pattern.lastIndex = this.#at;
    if (pattern.test(this.text)) this.#at = pattern.lastIndex;
    return this.text.slice(start, this.#at);
  }

  /** The next character that is not space, a comma or a comment. */
  #peek(): string | undefined {
    const { text } = this;
    let code = text.charCodeAt(this.#at);
    while (code === 0x20 || code === 0x2c) code = text.charCodeAt(++this.#at);
    if (code < 0x20 || code === 0x23) this.#take(GAP);
    return text[this.#at];
  }

  #value(depth: number): Value {
    const value = this.#literal(depth);
    const next = this.text[this.#at];
    if (next === "," || next === "]" || next === undefined || " }\n;\r\t".includes(next)) {
      return value;
    }
    this.#fail("expected a comma or space after the value");
  }

  #literal(depth: number): Value {
    const first = this.#peek();
    if (first === "[") return this.#listOrTable(depth + 1);
    if (first === "{") return this.#record(depth + 1);
    const quoted = this.#quoted();
    if (quoted !== undefined) {
      if (this.text.startsWith(GLOB_MARK, this.#at)) return new Glob(quoted);
      return this.text.startsWith(QUOTED_GLOB_MARK, this.#at) ? new Glob(quoted, true) : quoted;
    }
    if (first! > "9") return this.#take(NAME) || this.#bare();
    const digits = this.#take(SMALL_INT);
    if (digits !== "") return Number(digits);
    const decimal = this.#take(DECIMAL);
    return decimal === "" ? this.#bare() : new Float(Number(decimal));
  }

  #items(depth: number): Value[] {
    const start = this.#stack.height;
    for (let next = this.#peek(); next !== "]" && next !== ";"; next = this.#peek()) {
      if (next === undefined) this.#fail("expected ] to end the list");
      this.#stack.push(this.#value(depth));
    }
    return this.#stack.popFrom(start);
  }

  #listOrTable(depth: number): Value {
    checkNesting(depth);
    this.#at++;
    const items = this.#items(depth);
    if (this.text[this.#at++] === "]") return items;
    const [header] = items;
    if (items.length !== 1 || !isList(header) || header.some((name) => typeof name !== "string")) {
      this.#fail("only a table's list of column names may come before ;", this.#at - 1);
    }
    const columns = this.#columns(header as string[]);
    const rows: Rec[] = [];
    while (this.#peek() === "[") {
      const start = this.#at++;
      const cells = this.#items(depth + 1);
      if (this.text[this.#at++] !== "]" || cells.length !== header.length) {
        this.#fail(`expected a row of ${header.length} columns`, start);
      }
      rows.push(new Rec(columns, cells));
    }
    if (this.text[this.#at] !== "]") this.#fail("expected a row, or ] to end the table");
    this.#at++;
    return rows.length === 0 ? items : rows;
  }

  #record(depth: number): Rec {
    checkNesting(depth);
    this.#at++;
    const names: string[] = [];
    const start = this.#stack.height;
    while (this.#peek() !== "}") {
      const name = this.#quoted() ?? (this.#take(KEY) || this.#fail("expected a key, or }"));
      if (this.#peek() !== ":") this.#fail("expected : after the key");
      this.#at++;
      names.push(name);
      this.#stack.push(this.#value(depth));
    }
    const last = this.#shapes[depth];
    const columns = this.#shapes[depth] = last?.hasNames(names) ? last : this.#columns(names);
    this.#at++;
    return new Rec(columns, this.#stack.popFrom(start));
  }

  #columns(names: string[]): Columns {
    const seen = new Set<string>();
    for (const name of names) {
      if (seen.has(name)) this.#fail(`the column '${name}' is given twice`);
      seen.add(name);
    }
    return Columns.of(names);
  }

  /** Reads a string in any kind of quotes, if one starts here. */
  #quoted(): string | undefined {
    const { text } = this;
    const start = this.#at;
    let closer = text[start]!;
    if (closer === '"') return this.#escaped();
    if (closer === "'" || closer === "`") this.#at++;
    else if (closer === "r" && this.#take(RAW_OPENER) !== "") {
      closer = `'${text.slice(start + 1, this.#at - 1)}`;
    } else return undefined;
    const end = text.indexOf(closer, this.#at);
    if (end < 0) this.#fail("this string is never closed", start);
    const inside = text.slice(this.#at, end);
    this.#at = end + closer.length;
    return inside;
  }

  #escaped(): string {
    const { text } = this;
    const start = this.#at + 1;
    let hasEscapes = false;
    let end = start;
    for (let code; (code = text.charCodeAt(end)) !== 0x22; end++) {
      if (end >= text.length) this.#fail("this string is never closed");
      if (code !== 0x5c) continue;
      hasEscapes = true;
      end++;
    }
    this.#at = end + 1;
    const inside = text.slice(start, end);
    return hasEscapes ? undoEscapes(inside, (why, at) => this.#fail(why, start + at)) : inside;
  }

  #bare(): Value {
    const start = this.#at;
    const text = this.#take(WORD);
    if (text === "") this.#fail("expected a value");
    const date = text[4] === "-" ? DateTime.parse(text) : undefined;
    if (date !== undefined) return date;
    if (text.startsWith("$.")) return this.#cellPath(text, start);
    if (/^\$|^\.\.\.[[$]|\(/.test(text)) this.#fail("NUON holds data, not code", start);
    try {
      const value = text.includes("..") ? rangeOf(text) : readScalar({ text, start, end: start });
      return value === undefined ? text : value;
    } catch (error) {
      if (!(error instanceof ShellError)) throw error;
      this.#fail(error.labels[0]?.text ?? error.message, start);
    }
  }

  #cellPath(text: string, start: number): CellPath {
    const members: PathMember[] = [];
    for (MEMBER.lastIndex = 1; text !== "$." && MEMBER.lastIndex < text.length;) {
      const [, escaped, single, ticked, bare, marks] = MEMBER.exec(text) ??
        this.#fail("this is not a cell path", start);
      const key = escaped !== undefined
        ? undoEscapes(escaped, (why) => this.#fail(why, start))
        : single ?? ticked ?? (/^\d+$/.test(bare!) ? Number(bare) : bare!);
      members.push({ key, optional: marks!.includes("?"), insensitive: marks!.includes("!") });
    }
    return new CellPath(members);
  }
}

function rangeOf(text: string): Range | undefined {
  const [, from = "", next = "", marker, to = ""] = RANGE.exec(text) ?? [];
  if (from === "" && to === "") return undefined;
  const [first, second, last] = [from, next, to].map((part) =>
    part === "" ? null : readNumber({ text: part, start: 0, end: 0 })
  );
  if (first === undefined || second === undefined || last === undefined) return undefined;
  return Range.between(first, second, last, marker !== "<");
}
