import type { Columns } from "./columns.ts";
import { ShellError } from "./error.ts";
import { checkNesting } from "./limits.ts";
import { Rec } from "./record.ts";
import { floatText } from "./scalar_text.ts";
import { closureText } from "./serialize.ts";
import type { Sources } from "./span.ts";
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
  return new JsonWriter(style).write(value);
}

/** The fewest digits that read back as the same float, with an exponent only at the extremes. */
export function shortFloatText(number: number): string {
  const size = Math.abs(number);
  return size >= 1e16 || (size < 1e-5 && size > 0) ? number.toExponential() : floatText(number);
}

const RUN_ITEMS = 512;
// deno-lint-ignore no-control-regex
const NEEDS_ESCAPE = /["\\\x00-\x1f]/;

function quoted(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** Writes many values in one style, and spells each set of keys only once. */
export class JsonWriter {
  /** For each depth, the last columns seen there and the text that goes before each value. */
  readonly #prefixes: ([Columns, string[]] | undefined)[] = [];
  readonly #margins: string[] = [];

  constructor(private readonly style: JsonStyle = {}) {}

  write(value: Value, depth = 0): string {
    if (typeof value === "string") return quoted(value);
    if (typeof value !== "object" || value === null) return String(value);
    if (value instanceof Rec) return this.#object(value, depth);
    if (isList(value)) return this.#array(value, depth);
    if (value instanceof Float) return this.#float(value.value);
    if (value instanceof Filesize) return String(value.bytes);
    if (value instanceof Duration) return String(value.nanos);
    if (value instanceof Uint8Array) return this.#array(Array.from(value), depth);
    if (value instanceof Glob) return quoted(value.pattern);
    if (value instanceof CustomValue) return this.write(value.toBase(), depth);
    if (value instanceof Closure) return quoted(closureText(value, this.style.sources));
    if (value instanceof ShellError) throw value;
    return quoted(value.toString());
  }

  #float(number: number): string {
    if (!Number.isFinite(number)) return "null";
    if (!this.style.prefersExponents || number === 0) return shortFloatText(number);
    const [plain, scaled] = [floatText(number), number.toExponential()];
    return plain.length <= scaled.replace("+", "").length + 1 ? plain : scaled;
  }

  #margin(depth: number): string {
    const { indent } = this.style;
    return indent === undefined ? "" : this.#margins[depth] ??= `\n${indent.repeat(depth)}`;
  }

  #array(items: List, depth: number): string {
    if (items.length === 0) return "[]";
    checkNesting(depth + 1);
    const margin = this.#margin(depth + 1);
    const between = `,${margin}`;
    const runs: string[] = [];
    // Joining a few at a time lets the many small strings behind each item die young.
    for (let i = 0; i < items.length; i += RUN_ITEMS) {
      runs.push(
        items.slice(i, i + RUN_ITEMS).map((item) => this.write(item, depth + 1)).join(between),
      );
    }
    return `[${margin}${runs.join(between)}${this.#margin(depth)}]`;
  }

  #object({ columns, values }: Rec, depth: number): string {
    if (values.length === 0) return "{}";
    checkNesting(depth + 1);
    let known = this.#prefixes[depth];
    if (known?.[0] !== columns) {
      const [margin, colon] = [
        this.#margin(depth + 1),
        this.style.indent === undefined ? ":" : ": ",
      ];
      const spelled = columns.names.map((name, i) =>
        (i ? "," : "{") + margin + quoted(name) + colon
      );
      known = this.#prefixes[depth] = [columns, spelled];
    }
    const prefixes = known[1];
    let text = "";
    for (let i = 0; i < values.length; i++) {
      text += prefixes[i]! + this.write(values[i]!, depth + 1);
    }
    return `${text}${this.#margin(depth)}}`;
  }
}
