import { type Columns, perColumns } from "./columns.ts";
import { DateTime } from "./datetime.ts";
import { checkNesting } from "./limits.ts";
import { needsQuotes, quote } from "./quoting.ts";
import { Rec } from "./record.ts";
import { closureText } from "./serialize.ts";
import type { Sources } from "./span.ts";
import { toText } from "./text.ts";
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

// NUON has no glob. These comments follow a string that was one: Nushell reads just the string.
export const GLOB_MARK = " #nook:glob\n";
export const QUOTED_GLOB_MARK = " #nook:quoted-glob\n";

export interface NuonStyle {
  /** Marks globs, so that `fromNuon` gives back every value as it was. */
  readonly exact?: boolean;
  /** One level of indentation; with it, each item has a line and a table's columns line up. */
  readonly indent?: string;
  /** No space that can be done without. */
  readonly compact?: boolean;
  readonly noCommas?: boolean;
  /** Tables are written as lists of records. */
  readonly noTables?: boolean;
  readonly rawStrings?: boolean;
  /** Given these, closures are written as strings of their source. */
  readonly sources?: Sources;
}

/** A value as NUON, Nushell's own notation for data; by default on one line. */
export function toNuon(value: Value, style: NuonStyle = {}): string {
  return buildText((buffer) => {
    const writer = new NuonWriter(style, buffer);
    if (typeof value === "string") writer.quoted(value);
    else writer.write(value, 0);
  });
}

const QUOTE = 0x22;
const ESCAPES = new Escapes('"\\', (each) => `\\${each}`);
/** Words such as `o>`, which Nushell would take for a redirection. */
const REDIRECTION = /^[a-z+]+>>?$/;

function isBare(text: string): boolean {
  return !needsQuotes(text) && !(text.endsWith(">") && REDIRECTION.test(text));
}

function keyText(key: string): string {
  return isBare(key) ? key : quote(key);
}

function rawText(text: string): string {
  let hashes = "#";
  while (text.includes(`'${hashes}`) || text.startsWith(hashes)) hashes += "#";
  return `r${hashes}'${text}'${hashes}`;
}

function isTable(items: List): items is readonly Rec[] {
  const [first] = items;
  if (!(first instanceof Rec) || first.size === 0) return false;
  const { columns } = first;
  return items.every((row) =>
    row instanceof Rec && (row.columns === columns || row.columns.hasNames(columns.names))
  );
}

class NuonWriter {
  readonly #space: string;
  readonly #comma: string;
  readonly #between: string;
  /** For each depth, the keys of the last shape of record seen there, as they are written. */
  readonly #keys: ((columns: Columns) => string[])[] = [];

  constructor(private readonly style: NuonStyle, private readonly buffer: TextBuffer) {
    this.#space = style.compact ? "" : " ";
    this.#comma = style.noCommas ? "" : ",";
    this.#between = this.#comma + this.#space || " ";
  }

  quoted(text: string): void {
    const { buffer } = this;
    if (this.style.rawStrings && /["\\]/.test(text)) return buffer.add(rawText(text));
    buffer.addAscii(QUOTE);
    buffer.addEscaped(text, ESCAPES);
    buffer.addAscii(QUOTE);
  }

  write(value: Value, depth: number): void {
    const { buffer } = this;
    if (typeof value === "string") return isBare(value) ? buffer.add(value) : this.quoted(value);
    if (typeof value === "number") return buffer.addInt(value);
    if (value instanceof Float && buffer.addShortDecimal(value.value)) return;
    if (isList(value)) return this.#list(value, depth);
    if (value instanceof Rec) return this.#record(value, depth);
    if (value instanceof CustomValue) return this.write(value.toBase(), depth);
    if (value instanceof Closure) return this.quoted(closureText(value, this.style.sources));
    buffer.add(this.#scalarText(value));
  }

  #scalarText(value: Value): string {
    if (value === null) return "null";
    if (value instanceof Filesize) return `${value.bytes}b`;
    if (value instanceof Duration) return `${value.nanos}ns`;
    if (value instanceof DateTime) {
      // RFC 3339 has no seconds in an offset, and dropping them must not move the instant.
      return new DateTime(value.epochNanos, Math.round(value.offsetSeconds / 60) * 60).toString();
    }
    if (value instanceof Uint8Array) return `0x[${value.toHex().toUpperCase()}]`;
    if (value instanceof Glob) {
      const mark = value.noExpand ? QUOTED_GLOB_MARK : GLOB_MARK;
      return quote(value.pattern) + (this.style.exact ? mark : "");
    }
    return toText(value);
  }

  #record({ columns, values }: Rec, depth: number): void {
    checkNesting(depth + 1);
    const keysOf = this.#keys[depth] ??= perColumns(({ names }) => names.map(keyText));
    const keys = keysOf(columns);
    this.buffer.add("{");
    this.#layOut(values, depth, (value, i) => {
      this.buffer.add(keys[i]!);
      this.buffer.add(":");
      this.buffer.add(this.#space);
      this.write(value, depth + 1);
    });
    this.buffer.add("}");
  }

  #list(items: List, depth: number): void {
    checkNesting(depth + 1);
    const { style, buffer } = this;
    buffer.add("[");
    if (!isTable(items)) this.#layOut(items, depth, (item) => this.write(item, depth + 1));
    else if (style.noTables) {
      const flat = new NuonWriter({ ...style, indent: undefined }, buffer);
      this.#layOut(items, depth, (row) => flat.write(row, depth + 1));
    } else {
      checkNesting(depth + 2);
      if (style.indent === undefined) this.#table(items, depth);
      else this.#alignedTable(items, depth, style.indent);
    }
    buffer.add("]");
  }

  #table(rows: readonly Rec[], depth: number): void {
    const { buffer } = this;
    buffer.add(`[${rows[0]!.keys.map(keyText).join(this.#between)}];${this.#space}`);
    const writeCell = (cell: Value) => this.write(cell, depth + 2);
    this.#layOut(rows, depth, (row) => {
      buffer.add("[");
      this.#layOut(row.values, depth + 1, writeCell);
      buffer.add("]");
    });
  }

  #alignedTable(rows: readonly Rec[], depth: number, indent: string): void {
    const header = rows[0]!.keys.map(keyText);
    const textOf = (cell: Value) =>
      buildText((buffer) => new NuonWriter(this.style, buffer).write(cell, depth + 2));
    const grid = [header, ...rows.map((row) => row.values.map(textOf))];
    const widths = header.map((_, i) =>
      grid.reduce((most, row) => Math.max(most, row[i]!.length), 0)
    );
    const [head, ...body] = grid.map((row) => {
      const cells = row.map((cell, i) =>
        i === row.length - 1 ? cell : (cell + this.#comma).padEnd(widths[i]! + 2)
      );
      return `[${cells.join("")}]`;
    });
    this.buffer.add(`\n${indent.repeat(depth + 1)}${head};`);
    this.#layOut(body, depth, (line) => this.buffer.add(line));
  }

  #layOut<T>(parts: readonly T[], depth: number, write: (part: T, index: number) => void): void {
    const { buffer, style: { indent } } = this;
    const margin = indent === undefined ? "" : `\n${indent.repeat(depth + 1)}`;
    const between = indent === undefined ? this.#between : this.#comma + margin;
    for (let i = 0; i < parts.length; i++) {
      buffer.add(i === 0 ? margin : between);
      write(parts[i]!, i);
    }
    if (indent !== undefined) {
      buffer.add(`${parts.length === 0 ? "\n" : ""}\n${indent.repeat(depth)}`);
    }
  }
}
