import { DateTime } from "./datetime.ts";
import { ShellError } from "./error.ts";
import { checkNesting } from "./limits.ts";
import { needsQuotes, quote } from "./quoting.ts";
import { Rec } from "./record.ts";
import { closureText } from "./serialize.ts";
import type { Sources } from "./span.ts";
import { toText } from "./text.ts";
import {
  Closure,
  CustomValue,
  Duration,
  Filesize,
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
  const writer = new NuonWriter(style);
  return typeof value === "string" ? writer.quoted(value) : writer.write(value, 0);
}

/** Words such as `o>`, which Nushell would take for a redirection. */
const REDIRECTION = /^[a-z+]+>>?$/;

function isBare(text: string): boolean {
  return !needsQuotes(text) && !(text.endsWith(">") && REDIRECTION.test(text));
}

function keyText(key: string): string {
  return isBare(key) ? key : quote(key);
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

  constructor(private readonly style: NuonStyle) {
    this.#space = style.compact ? "" : " ";
    this.#comma = style.noCommas ? "" : ",";
    this.#between = this.#comma + this.#space || " ";
  }

  quoted(text: string): string {
    if (!this.style.rawStrings || !/["\\]/.test(text)) return quote(text);
    let hashes = "#";
    while (text.includes(`'${hashes}`) || text.startsWith(hashes)) hashes += "#";
    return `r${hashes}'${text}'${hashes}`;
  }

  write(value: Value, depth: number): string {
    if (typeof value === "string") return isBare(value) ? value : this.quoted(value);
    if (typeof value !== "object" || value === null) return String(value);
    if (isList(value)) return this.#list(value, depth);
    if (value instanceof Rec) return this.#record(value, depth);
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
    if (value instanceof CustomValue) return this.write(value.toBase(), depth);
    if (value instanceof ShellError) throw value;
    if (value instanceof Closure) return this.quoted(closureText(value, this.style.sources));
    return toText(value);
  }

  #record(record: Rec, depth: number): string {
    checkNesting(depth + 1);
    const { values } = record;
    const fields = record.keys.map((key, i) =>
      `${keyText(key)}:${this.#space}${this.write(values[i]!, depth + 1)}`
    );
    return `{${this.#laidOut(fields, depth)}}`;
  }

  #list(items: List, depth: number): string {
    checkNesting(depth + 1);
    if (!isTable(items)) {
      return `[${this.#laidOut(items.map((item) => this.write(item, depth + 1)), depth)}]`;
    }
    if (!this.style.noTables) return this.#table(items, depth);
    const flat = new NuonWriter({ ...this.style, indent: undefined });
    return `[${this.#laidOut(items.map((row) => flat.write(row, depth + 1)), depth)}]`;
  }

  #table(rows: readonly Rec[], depth: number): string {
    checkNesting(depth + 2);
    const header = rows[0]!.keys.map(keyText);
    const cellsOf = (row: Rec) => row.values.map((cell) => this.write(cell, depth + 2));
    const { indent } = this.style;
    if (indent === undefined) {
      const body = rows.map((row) => `[${cellsOf(row).join(this.#between)}]`).join(this.#between);
      return `[[${header.join(this.#between)}];${this.#space}${body}]`;
    }
    const grid = [header, ...rows.map(cellsOf)];
    const widths = header.map((_, i) =>
      grid.reduce((most, row) => Math.max(most, row[i]!.length), 0)
    );
    const [head, ...body] = grid.map((row) => {
      const cells = row.map((cell, i) =>
        i === row.length - 1 ? cell : (cell + this.#comma).padEnd(widths[i]! + 2)
      );
      return `[${cells.join("")}]`;
    });
    return `[\n${indent.repeat(depth + 1)}${head};${this.#laidOut(body, depth)}]`;
  }

  #laidOut(parts: string[], depth: number): string {
    const { indent } = this.style;
    if (indent === undefined) return parts.join(this.#between);
    const margin = parts.length === 0 ? "" : indent.repeat(depth + 1);
    return `\n${margin}${parts.join(`${this.#comma}\n${margin}`)}\n${indent.repeat(depth)}`;
  }
}
