/**
 * JSON that keeps every type. A value that JSON lacks is written as Nushell writes it (a date as a
 * string, a filesize as a number) after a mark made of white space. So SQL and every other reader
 * see plain JSON, and nook gets the value back exactly.
 */
import { fromJson } from "../protocol/json_reader.ts";
import { checkNesting } from "../protocol/limits.ts";
import {
  baseOf,
  DateTime,
  Duration,
  Filesize,
  Float,
  floatText,
  isInt,
  isList,
  Rec,
  type Value,
} from "../protocol/mod.ts";
import { fromNuon } from "../protocol/nuon_reader.ts";
import { toNuon } from "../protocol/nuon_writer.ts";

/** A mark is this, then as many spaces as the number of its type. */
export const MARK = "\r\t\r";
const PLAIN = 0, DATETIME = 1, DURATION = 2, FILESIZE = 3, BINARY = 4, NUON = 5;
const MARKED = /\r\t\r( +)("[^"\\]*(?:\\.[^"\\]*)*"|-?\d+|\[[\d,]*\])/g;

/** The most levels of nesting that a marked value takes up while it is read back. */
const MARK_DEPTH = 3;

function marked(type: number, json: string): string {
  return MARK + " ".repeat(type) + json;
}

function asNuon(value: Value): string {
  return marked(NUON, JSON.stringify(toNuon(value, { exact: true })));
}

export function toTypedJson(given: Value, depth = 0): string {
  const value = baseOf(given);
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Float && Number.isFinite(value.value)) return floatText(value.value);
  checkNesting(depth + (isList(value) || value instanceof Rec ? 1 : MARK_DEPTH));
  if (value instanceof DateTime) return marked(DATETIME, `"${value}"`);
  if (value instanceof Duration) return marked(DURATION, String(value.nanos));
  if (value instanceof Filesize) return marked(FILESIZE, String(value.bytes));
  if (value instanceof Uint8Array) return marked(BINARY, `[${value.join()}]`);
  if (isList(value)) return `[${value.map((item) => toTypedJson(item, depth + 1))}]`;
  if (!(value instanceof Rec)) return asNuon(value);
  const { keys, values } = value;
  return `{${
    keys.map((key, i) => `${JSON.stringify(key)}:${toTypedJson(values[i]!, depth + 1)}`)
  }}`;
}

/** Typed JSON that starts with a mark and never looks like a number, so any column keeps it. */
export function toMarkedJson(value: Value): string {
  const isNumeric = isInt(value) || value instanceof Float || value instanceof Duration ||
    value instanceof Filesize;
  const json = isNumeric ? asNuon(value) : toTypedJson(value);
  return json.startsWith(MARK) ? json : marked(PLAIN, json);
}

let secretKey: string | undefined;

export function fromTypedJson(text: string): Value {
  if (!text.includes(MARK)) return fromJson(text);
  // Each marked value goes through the JSON reader inside an object whose key no data can have.
  const tag = secretKey ??= crypto.randomUUID();
  const tagged = text.replace(MARKED, (_, type, json) => `{"${tag}":[${type.length},${json}]}`);
  const restore = (value: Value): Value => {
    if (isList(value)) return value.map(restore);
    if (!(value instanceof Rec)) return value;
    const found = value.get(tag);
    return isList(found) ? typed(found[0]!, found[1]!) : value.map(restore);
  };
  return restore(fromJson(tagged));
}

function typed(type: Value, plain: Value): Value {
  if (type === DATETIME && typeof plain === "string") return DateTime.parse(plain) ?? plain;
  if (type === DURATION && isInt(plain)) return new Duration(plain);
  if (type === FILESIZE && isInt(plain)) return new Filesize(plain);
  if (type === BINARY && isList(plain)) return Uint8Array.from(plain as number[]);
  return type === NUON && typeof plain === "string" ? fromNuon(plain) : plain;
}
