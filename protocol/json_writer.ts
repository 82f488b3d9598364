import { ShellError } from "./error.ts";
import { checkNesting } from "./limits.ts";
import { Rec } from "./record.ts";
import { floatText } from "./scalar_text.ts";
import { closureText } from "./serialize.ts";
import type { Sources } from "./span.ts";
import { buildText, Escapes, type TextBuffer } from "./text_buffer.ts";
import {
  Closure,
  CustomValue,
  Duration,
  Filesize,
  Float,
  Glob,
  isList,
  type List,
  type Value,
} from "./value.ts";

export interface JsonStyle {
  /** One level of indentation. Without it, the text is one line with no spaces. */
  readonly indent?: string;
  /** Floats take an exponent whenever that is shorter, as `100.0` does in Nushell's indented JSON. */
  readonly prefersExponents?: boolean;
  /** Given these, closures are written as strings of their source. */
  readonly sources?: Sources;
}

/** A value as JSON. Quantities become numbers, and other types that JSON lacks become strings. */
export function toJson(value: Value, style: JsonStyle = {}): string {
  return buildText((buffer) => new JsonWriter(style).write(value, buffer));
}

/** The fewest digits that read back as the same float, with an exponent only at the extremes. */
export function shortFloatText(number: number): string {
  const size = Math.abs(number);
  return size >= 1e16 || (size < 1e-5 && size > 0) ? number.toExponential() : floatText(number);
}

const [QUOTE, COMMA, COLON, SPACE] = [0x22, 0x2c, 0x3a, 0x20];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const CONTROLS = String.fromCharCode(...Array(SPACE).keys());
const ESCAPES = new Escapes(`"\\${CONTROLS}`, (each) => JSON.stringify(each).slice(1, -1));

function writeString(text: string, buffer: TextBuffer): void {
  buffer.addAscii(QUOTE);
  buffer.addEscaped(text, ESCAPES);
  buffer.addAscii(QUOTE);
}

/** Writes many values in one style. */
export class JsonWriter {
  readonly #margins: string[] = [];
  readonly #indent: string | undefined;

  constructor(private readonly style: JsonStyle = {}) {
    this.#indent = style.indent;
  }

  write(value: Value, buffer: TextBuffer, depth = 0): void {
    if (typeof value === "string") writeString(value, buffer);
    else if (typeof value === "number") buffer.addInt(value);
    else if (typeof value !== "object" || value === null) buffer.add(String(value));
    else if (value instanceof Rec) this.#object(value, buffer, depth);
    else if (isList(value)) this.#array(value, buffer, depth);
    else if (!(value instanceof Float)) this.write(this.#standIn(value), buffer, depth);
    else if (!buffer.addShortDecimal(value.value)) buffer.add(this.#float(value.value));
  }

  /** What is written for a type that JSON lacks. */
  #standIn(value: Value & object): Value {
    if (value instanceof Filesize) return value.bytes;
    if (value instanceof Duration) return value.nanos;
    if (value instanceof Uint8Array) return Array.from(value);
    if (value instanceof Glob) return value.pattern;
    if (value instanceof CustomValue) return value.toBase();
    if (value instanceof Closure) return closureText(value, this.style.sources);
    if (value instanceof ShellError) throw value;
    return value.toString();
  }

  #float(number: number): string {
    if (!Number.isFinite(number)) return "null";
    const mayBeLong = Math.abs(number) < 0.001 ? number !== 0 : Number.isInteger(number);
    if (!this.style.prefersExponents || !mayBeLong) return shortFloatText(number);
    if (Math.abs(number) < 1e-5) return number.toExponential();
    const [plain, scaled] = [floatText(number), number.toExponential()];
    return plain.length <= scaled.replace("+", "").length + 1 ? plain : scaled;
  }

  #newLine(buffer: TextBuffer, depth: number): void {
    if (this.#indent === undefined) return;
    buffer.add(this.#margins[depth] ??= ["\n", this.#indent.repeat(depth)].join(""));
  }

  #array(items: List, buffer: TextBuffer, depth: number): void {
    if (items.length === 0) return buffer.add("[]");
    checkNesting(depth + 1);
    for (let i = 0; i < items.length; i++) {
      buffer.addAscii(i === 0 ? OPEN_LIST : COMMA);
      this.#newLine(buffer, depth + 1);
      this.write(items[i]!, buffer, depth + 1);
    }
    this.#newLine(buffer, depth);
    buffer.addAscii(CLOSE_LIST);
  }

  #object({ keys, values }: Rec, buffer: TextBuffer, depth: number): void {
    if (values.length === 0) return buffer.add("{}");
    checkNesting(depth + 1);
    for (let i = 0; i < values.length; i++) {
      buffer.addAscii(i === 0 ? OPEN_OBJECT : COMMA);
      this.#newLine(buffer, depth + 1);
      writeString(keys[i]!, buffer);
      buffer.addAscii(COLON);
      if (this.#indent !== undefined) buffer.addAscii(SPACE);
      this.write(values[i]!, buffer, depth + 1);
    }
    this.#newLine(buffer, depth);
    buffer.addAscii(CLOSE_OBJECT);
  }
}
