import { DateTime } from "./datetime.ts";
import { ShellError, shellError } from "./error.ts";
import { needsQuotes, quote } from "./quoting.ts";
import { Rec } from "./record.ts";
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

/** A value as one line of NUON, Nushell's own notation for data. */
export function toNuon(value: Value): string {
  return typeof value === "string" ? quote(value) : nested(value);
}

function nested(value: Value): string {
  if (typeof value === "string") return needsQuotes(value) ? quote(value) : value;
  if (value === null) return "null";
  if (isList(value)) return list(value);
  if (value instanceof Rec) {
    const fields = value.entries().map(([key, field]) => `${nested(key)}: ${nested(field)}`);
    return `{${fields.join(", ")}}`;
  }
  if (value instanceof Filesize) return `${value.bytes}b`;
  if (value instanceof Duration) return `${value.nanos}ns`;
  if (value instanceof DateTime) return value.toString();
  if (value instanceof Uint8Array) return `0x[${value.toHex().toUpperCase()}]`;
  if (value instanceof Glob) return quote(value.pattern);
  if (value instanceof CustomValue) return nested(value.toBase());
  if (value instanceof ShellError) throw value;
  if (value instanceof Closure) {
    throw shellError("unsupported_input", "A closure can't be written as NUON.", {
      label: "found a closure",
    });
  }
  return toText(value);
}

function list(items: List): string {
  const [first] = items;
  const isTable = first instanceof Rec && first.size > 0 &&
    items.every((row) => row instanceof Rec && row.columns.hasNames(first.keys));
  if (!isTable) return `[${items.map(nested).join(", ")}]`;
  const row = (cells: List) => `[${cells.map(nested).join(", ")}]`;
  return `[${row(first.keys)}; ${items.map((each) => row((each as Rec).values)).join(", ")}]`;
}
