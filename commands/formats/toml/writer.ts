import { checkNesting } from "../../../protocol/limits.ts";
import {
  baseOf,
  cantConvert,
  CellPath,
  Closure,
  DateTime,
  Duration,
  Filesize,
  Float,
  Glob,
  isList,
  memoized,
  Rec,
  type Sources,
  toText,
  type Value,
} from "../../../protocol/mod.ts";
import { closureText } from "../../../protocol/serialize.ts";
import { buildText, type TextBuffer } from "../../../protocol/text_buffer.ts";
import { shortestText } from "../../shared/number_text.ts";

// deno-lint-ignore no-control-regex
const CONTROL = /[\x00-\x08\x0b-\x1f\x7f]/;
// deno-lint-ignore no-control-regex
const PLAIN = /^[^"\\\x00-\x1f\x7f]*$/;

function escaped(text: string): string {
  return JSON.stringify(text).slice(1, -1).replaceAll("\x7f", "\\u007F");
}

/** Of the four kinds of string, the first that needs no escapes. */
function stringText(text: string, mayBeLong: boolean): string {
  if (PLAIN.test(text)) return `"${text}"`;
  const hasLines = text.includes("\n");
  const top = hasLines ? "\n" : "";
  if (!CONTROL.test(text)) {
    if (!/["\\\n]/.test(text)) return `"${escaped(text)}"`;
    if (!/['\n]/.test(text)) return `'${text}'`;
    if (mayBeLong && !/\\|"""/.test(text)) return `"""${top}${text}"""`;
    if (mayBeLong && !text.includes("'''")) return `'''${top}${text}'''`;
  }
  if (!mayBeLong || !hasLines) return `"${escaped(text)}"`;
  return `"""\n${text.split("\n").map(escaped).join("\n")}"""`;
}

const keyText = memoized((key: string) => /^[\w-]+$/.test(key) ? key : stringText(key, false));

export function keysText(keys: readonly string[]): string {
  return keys.length === 1 ? keyText(keys[0]!) : keys.map(keyText).join(".");
}

export function isTableArray(value: Value): value is readonly Rec[] {
  return isList(value) && value.length > 0 && value.every((item) => item instanceof Rec);
}

/** Whether the value is written under headers of its own, rather than after its key. */
export function isSection(value: Value): value is Rec | readonly Rec[] {
  return value instanceof Rec || isTableArray(value);
}

export class TomlWriter {
  constructor(private readonly sources: Sources | undefined) {}

  document(record: Rec): string {
    return buildText((buffer) => this.#table([], record, false, buffer)).replace(/^\n/, "");
  }

  pair(keys: readonly string[], value: Value): string {
    return `${keysText(keys)} = ${this.inline(value)}\n`;
  }

  /** A table or an array of tables, with a blank line before each header. */
  sections(path: readonly string[], value: Rec | readonly Rec[]): string {
    return buildText((buffer) => this.#sections(path, value, buffer));
  }

  #sections(path: readonly string[], value: Rec | readonly Rec[], buffer: TextBuffer): void {
    if (value instanceof Rec) this.#table(path, value, false, buffer);
    else for (const row of value) this.#table(path, row, true, buffer);
  }

  #table(path: readonly string[], { keys, values }: Rec, isItem: boolean, buffer: TextBuffer) {
    checkNesting(path.length + 1);
    const isImplied = path.length === 0 || (values.length > 0 && values.every(isSection));
    if (isItem || !isImplied) {
      buffer.add(isItem ? "\n[[" : "\n[");
      buffer.add(keysText(path));
      buffer.add(isItem ? "]]\n" : "]\n");
    }
    values.forEach((field, i) => {
      if (isSection(field)) return;
      buffer.add(keyText(keys[i]!));
      buffer.add(" = ");
      buffer.add(this.inline(field));
      buffer.add("\n");
    });
    values.forEach((field, i) => {
      if (isSection(field)) this.#sections([...path, keys[i]!], field, buffer);
    });
  }

  inline(given: Value, depth = 0): string {
    if (typeof given === "number") return String(given);
    const value = baseOf(given);
    if (typeof value === "string") return stringText(value, true);
    if (value === null) {
      throw cantConvert(
        value,
        "TOML",
        undefined,
        "TOML has no null: use `compact` or `default` first.",
      );
    }
    if (value instanceof Float) {
      const text = shortestText(value.value);
      return Number.isInteger(value.value) ? `${text}.0` : text.toLowerCase();
    }
    if (value instanceof Filesize) return String(value.bytes);
    if (value instanceof Duration) return `"${value.nanos}"`;
    if (value instanceof DateTime) {
      const fraction = String(value.civil.nanosecond).padStart(9, "0").replace(/(?<=.)0+$/, "");
      return value.toString().replace(/(?:\.\d+)?(?=[-+]\d\d:\d\d$)/, `.${fraction}`);
    }
    if (value instanceof Glob) return this.inline(value.pattern);
    if (value instanceof Closure) return this.inline(closureText(value, this.sources));
    if (value instanceof Uint8Array) return this.inline([...value], depth);
    if (value instanceof CellPath) return this.inline(value.members.map(({ key }) => key), depth);
    if (!isList(value) && !(value instanceof Rec)) {
      return typeof value === "object" ? this.inline(toText(value)) : String(value);
    }
    checkNesting(depth + 1);
    if (isList(value)) {
      const items = value.map((item) => this.inline(item, depth + 1));
      return items.length < 2 ? `[${items.join("")}]` : `[\n    ${items.join(",\n    ")},\n]`;
    }
    const pairs = value.entries().map(([key, field]) =>
      `${keysText([key])} = ${this.inline(field, depth + 1)}`
    );
    return pairs.length === 0 ? "{}" : `{ ${pairs.join(", ")} }`;
  }
}
