/**
 * The protocol's JSON encoding, as a translation to and from MessagePack. So there is one reader of
 * messages, and key order and 64-bit integers survive, which they would not with `JSON.parse`.
 */
import { fitsInt } from "../int.ts";
import { concatBytes, decodeUtf8, encodeUtf8 } from "../utf8.ts";
import { MAX_MESSAGE_BYTES, MAX_WIRE_NESTING } from "../limits.ts";
import { checkDepth, checkSize, WireError } from "./wire_error.ts";
import type { Framer } from "./msgpack_framer.ts";
import { MsgpackReader } from "./msgpack_reader.ts";
import { MsgpackWriter } from "./msgpack_writer.ts";

/** Each level of a value takes three of JSON, and the message around it a few more. */
const MAX_JSON_DEPTH = 3 * MAX_WIRE_NESTING + 32;
const [QUOTE, BACKSLASH, OPEN_BRACE, CLOSE_BRACE] = [0x22, 0x5c, 0x7b, 0x7d];
const [OPEN_BRACKET, CLOSE_BRACKET, SPACE] = [0x5b, 0x5d, 0x20];

/** Finds where each message ends by its brackets and quotes, since newlines are optional. */
export class JsonFramer implements Framer {
  readonly #messages: Uint8Array[] = [];
  readonly #writer = new MsgpackWriter();
  #parts: Uint8Array[] = [];
  #size = 0;
  #depth = 0;
  #state: "outside" | "string" | "escape" = "outside";

  constructor(readonly maxBytes = MAX_MESSAGE_BYTES) {}

  push(chunk: Uint8Array): void {
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      if (!this.#ends(chunk[at]!)) continue;
      this.#messages.push(concatBytes([...this.#parts, chunk.slice(start, at + 1)]));
      [this.#parts, this.#size, start] = [[], 0, at + 1];
    }
    this.#parts.push(chunk.slice(start));
    this.#size += chunk.length - start;
  }

  next(): MsgpackReader | undefined {
    const message = this.#messages.shift();
    checkSize(message?.length ?? this.#size, this.maxBytes);
    if (message === undefined) return undefined;
    const text = decodeUtf8(message);
    if (text === undefined) throw new WireError("a message is not valid UTF-8");
    new JsonTranslator(text, this.#writer).item(0);
    return new MsgpackReader(this.#writer.take());
  }

  keep(document: MsgpackReader): MsgpackReader {
    return document;
  }

  /** Whether a message ends with this byte. A stray byte is a message, and fails when it is read. */
  #ends(byte: number): boolean {
    if (this.#state === "escape") this.#state = "string";
    else if (byte === QUOTE) this.#state = this.#state === "string" ? "outside" : "string";
    else if (this.#state === "string") this.#state = byte === BACKSLASH ? "escape" : "string";
    else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) this.#depth++;
    else if (byte === CLOSE_BRACE || byte === CLOSE_BRACKET) this.#depth--;
    return this.#depth <= 0 && this.#state === "outside" && byte > SPACE;
  }
}

const SCALAR = /null|true|false|-?\d+((?:\.\d+)?(?:[eE][+-]?\d+)?)/y;

class JsonTranslator {
  #at = 0;

  constructor(readonly text: string, readonly writer: MsgpackWriter) {}

  item(depth: number): void {
    checkDepth(depth, MAX_JSON_DEPTH);
    if (this.#accept('"')) this.#string();
    else if (this.#accept("[")) this.#members("array", "]", depth);
    else if (this.#accept("{")) this.#members("map", "}", depth);
    else this.#scalar();
  }

  #members(kind: "array" | "map", closer: string, depth: number): void {
    const close = this.writer.open(kind);
    let count = 0;
    for (; !this.#accept(closer); count++) {
      if (count > 0) this.#expect(",");
      if (kind === "map") {
        this.#expect('"');
        this.#string();
        this.#expect(":");
      }
      this.item(depth + 1);
    }
    close(count);
  }

  #string(): void {
    const { text } = this;
    let [end, hasEscapes] = [this.#at, false];
    for (; text[end] !== '"'; end++) {
      if (end >= text.length) this.#fail();
      if (text[end] === "\\") [end, hasEscapes] = [end + 1, true];
    }
    const body = text.slice(this.#at, end);
    this.writer.string(hasEscapes ? this.#unescaped(body) : body);
    this.#at = end + 1;
  }

  #unescaped(body: string): string {
    try {
      return JSON.parse(`"${body}"`);
    } catch {
      this.#fail();
    }
  }

  #scalar(): void {
    SCALAR.lastIndex = this.#at;
    const [word, fraction] = SCALAR.exec(this.text) ?? this.#fail();
    this.#at += word.length;
    if (word === "null") this.writer.nil();
    else if (fraction === undefined) this.writer.bool(word === "true");
    else if (fraction !== "" || word === "-0") this.writer.float(Number(word));
    else if (word.length < 16) this.writer.int(Number(word));
    else if (word.length <= 20 && fitsInt(BigInt(word))) this.writer.int(BigInt(word));
    else this.writer.float(Number(word));
  }

  #accept(mark: string): boolean {
    while (this.text.charCodeAt(this.#at) <= SPACE) this.#at++;
    if (this.text[this.#at] !== mark) return false;
    this.#at++;
    return true;
  }

  #expect(mark: string): void {
    if (!this.#accept(mark)) this.#fail();
  }

  #fail(): never {
    const near = JSON.stringify(this.text.slice(this.#at, this.#at + 20));
    throw new WireError(`a message is not valid JSON, at ${near}`);
  }
}

/** Whole MessagePack documents as JSON, one a line. */
export function jsonLines(documents: Uint8Array): Uint8Array {
  const reader = new MsgpackReader(documents);
  let text = "";
  while (reader.position < documents.length) text += `${jsonOf(reader)}\n`;
  return encodeUtf8(text);
}

function jsonOf(reader: MsgpackReader): string {
  const each = (length: number, item: () => string) => Array.from({ length }, item).join(",");
  switch (reader.peek()) {
    case "string":
      return JSON.stringify(reader.name());
    case "int":
      return String(reader.int());
    case "bool":
      return String(reader.bool());
    case "float":
      return floatJson(reader.float());
    case "binary":
      return `[${reader.binary().join(",")}]`;
    case "array":
      return `[${each(reader.array(), () => jsonOf(reader))}]`;
    case "map":
      return `{${each(reader.map(), () => `${jsonOf(reader)}:${jsonOf(reader)}`)}}`;
    default:
      reader.skip();
      return "null";
  }
}

function floatJson(value: number): string {
  const text = Object.is(value, -0) ? "-0" : JSON.stringify(value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}
