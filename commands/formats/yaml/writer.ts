import { shortFloatText } from "../../../protocol/json_writer.ts";
import { checkNesting } from "../../../protocol/limits.ts";
import {
  baseOf,
  CellPath,
  Closure,
  DateTime,
  Duration,
  Filesize,
  Float,
  Glob,
  isList,
  memoized,
  Range,
  Rec,
  ShellError,
  shellError,
  type Sources,
  type Value,
} from "../../../protocol/mod.ts";
import { closureText } from "../../../protocol/serialize.ts";
import { buildText, type TextBuffer } from "../../../protocol/text_buffer.ts";
import { plainValue, type Spec } from "./scalars.ts";

export interface YamlStyle {
  readonly spec: Spec;
  readonly indent: number;
  /** A list's dashes stand in the same column as its key. */
  readonly compactLists: boolean;
  readonly quote: "auto" | "single" | "double";
  readonly closuresAsNull: boolean;
  readonly sources: Sources | undefined;
}

const FOLD_WIDTH = 80;
/** Longer keys must be introduced by `?`. */
const LONGEST_KEY = 1000;
// deno-lint-ignore no-control-regex
const UNPRINTABLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/;
const NOT_PLAIN = /^[\s,:[\]{}#&*!|>'"%@`]|^[-?](?:\s|$)|^(?:---|\.\.\.)|:(?:\s|$)|#|\s$|[\t\n]/;
/** Other readers, and other versions of YAML, take these for numbers or keywords. */
const LIKE_OTHER_TYPE =
  /^[-+]?(?:\.?\d[\d_]*(?:\.[\d_]+)?(?:e[-+]?\d+)?|0[xob][\da-f_]+|inf|infinity|nan)$|^(?:true|false|null)$/i;
/** Most text, which passes all three of those tests. */
const WORDS = /^(?!inf|nan|true|false|null)[a-z][\w ./-]*(?<! )$/i;
const LONE_MARKS = ["-", ".", "#"];
const ESCAPES: Readonly<Record<string, string>> = {
  '"': '"',
  "\\": "\\",
  "\0": "0",
  "\x07": "a",
  "\b": "b",
  "\t": "t",
  "\n": "n",
  "\v": "v",
  "\f": "f",
  "\r": "r",
  "\x1b": "e",
  "\x85": "N",
  "\u2028": "L",
  "\u2029": "P",
};
const ESCAPED = new RegExp(`["\\\\\\t\\n]|${UNPRINTABLE.source}`, "g");

function doubleQuoted(text: string): string {
  const escaped = text.replace(ESCAPED, (char) => {
    const hex = char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0");
    return `\\${ESCAPES[char] ?? (hex.length > 2 ? "u" : "x") + hex}`;
  });
  return `"${escaped}"`;
}

function floatText(number: number): string {
  if (Number.isNaN(number)) return ".nan";
  if (!Number.isFinite(number)) return number > 0 ? ".inf" : "-.inf";
  return shortFloatText(number).replace(/^(-?\d)e/, "$1.0e");
}

/** Breaks lines at lone spaces, which a reader of a folded block puts back. */
function folded(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(/(?<! ) (?! )/)) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length >= FOLD_WIDTH) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

function newLine(buffer: TextBuffer, column: number): void {
  buffer.add("\n");
  buffer.add(" ".repeat(column));
}

export class YamlWriter {
  readonly #keyText = memoized((key: string) =>
    this.#isPlain(key) && !/^<<$|[,:[\]{}]/.test(key) ? key : doubleQuoted(key)
  );

  constructor(private readonly style: YamlStyle) {}

  document(value: Value): string {
    return buildText((buffer) => {
      this.#node(value, buffer, 0, 0, 0);
      buffer.add("\n");
    });
  }

  /** The node starts at `column`, and belongs to a key or dash at the column `parent`. */
  #node(given: Value, buffer: TextBuffer, column: number, parent: number, depth: number): void {
    const value = baseOf(given);
    if (typeof value === "string") return buffer.add(this.#string(value, parent, depth === 0));
    if (typeof value === "number") return buffer.addInt(value);
    if (value instanceof Float && buffer.addShortDecimal(value.value)) return;
    if (!isList(value) && !(value instanceof Rec)) return buffer.add(this.#scalar(value));
    checkNesting(depth + 1);
    const items = isList(value) ? value : value.values;
    if (items.length === 0) buffer.add(isList(value) ? "[]" : "{}");
    for (let i = 0; i < items.length; i++) {
      if (i > 0) newLine(buffer, column);
      if (isList(value)) {
        buffer.add("- ");
        this.#node(items[i]!, buffer, column + 2, column, depth + 1);
      } else this.#field(value.keys[i]!, baseOf(items[i]!), buffer, column, depth + 1);
    }
  }

  #field(key: string, value: Value, buffer: TextBuffer, column: number, depth: number): void {
    const name = this.#keyText(key);
    buffer.add(name.length > LONGEST_KEY ? `? ${name}\n${" ".repeat(column)}` : name);
    buffer.add(":");
    const isBlock = isList(value) ? value.length > 0 : value instanceof Rec && value.size > 0;
    const inner = isList(value) && this.style.compactLists ? column : column + this.style.indent;
    if (isBlock) newLine(buffer, inner);
    else buffer.add(" ");
    this.#node(value, buffer, inner, column, depth);
  }

  #isPlain(text: string): boolean {
    const isSafe = WORDS.test(text) ||
      !(NOT_PLAIN.test(text) || UNPRINTABLE.test(text) || LIKE_OTHER_TYPE.test(text));
    return isSafe && plainValue(text, this.style.spec) === text;
  }

  #inline(text: string): string {
    const { quote } = this.style;
    if (quote === "auto" && LONE_MARKS.includes(text)) return `'${text}'`;
    if (quote === "auto" && this.#isPlain(text)) return text;
    if (quote !== "single") return doubleQuoted(text);
    if (!text.includes("\n") && !UNPRINTABLE.test(text)) return `'${text.replaceAll("'", "''")}'`;
    throw shellError("error", "Single quoted requires escaping", {
      label: "single quotes can't hold a line end or a control character",
      help: "Use `--quote double`.",
    });
  }

  #string(text: string, parent: number, isRoot: boolean): string {
    const { indent, quote } = this.style;
    if (text.length <= FOLD_WIDTH && !text.includes("\n")) return this.#inline(text);
    const block = (header: string, lines: string[]) =>
      [header, ...lines].join(`\n${" ".repeat(parent + indent)}`);
    if (quote !== "auto" || UNPRINTABLE.test(text)) return this.#inline(text);
    if (!text.includes("\n")) {
      return this.#isPlain(text) ? block(">-", folded(text)) : this.#inline(text);
    }
    // A block that starts with a space must state its indentation, which readers disagree about at
    // the top level.
    const isIndented = /^\n*[ \t]/.test(text);
    if (text.trim() === "" || (isIndented && (isRoot || indent > 9))) return doubleQuoted(text);
    const chomping = text.endsWith("\n\n") ? "+" : text.endsWith("\n") ? "" : "-";
    return block(`|${isIndented ? indent : ""}${chomping}`, text.replace(/\n$/, "").split("\n"));
  }

  #scalar(value: Value): string {
    if (value instanceof Float) return floatText(value.value);
    if (value instanceof Filesize) return `!filesize ${value.bytes}`;
    if (value instanceof Duration) return `!duration ${value.nanos}`;
    if (value instanceof DateTime) return `!!timestamp ${String(value).replace("+00:00", "Z")}`;
    if (value instanceof Uint8Array) return `!!binary ${value.toBase64() || '""'}`;
    if (value instanceof Range) return `!range ${value}`;
    if (value instanceof CellPath) return `!cell-path ${this.#inline(value.toString())}`;
    if (value instanceof Glob) return `!glob ${this.#inline(value.pattern)}`;
    if (value instanceof ShellError) throw value;
    if (!(value instanceof Closure)) return String(value);
    if (this.style.closuresAsNull) return "null";
    return `!closure ${doubleQuoted(closureText(value, this.style.sources))}`;
  }
}
