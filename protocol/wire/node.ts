/** The envelopes of messages: written from plain objects, and read by walking their bytes. */
import type { Span } from "../span.ts";
import { WireError } from "./wire_error.ts";
import type { MsgpackReader } from "./msgpack_reader.ts";
import { MsgpackWriter } from "./msgpack_writer.ts";

/** Something to write. A number is an int; a function writes one item itself. */
export type Tree =
  | undefined
  | null
  | boolean
  | number
  | bigint
  | string
  | Uint8Array
  | readonly Tree[]
  | { readonly [field: string]: Tree }
  | ((writer: MsgpackWriter) => void);

export function writeTree(writer: MsgpackWriter, tree: Tree): void {
  if (tree === undefined || tree === null) writer.nil();
  else if (typeof tree === "string") writer.string(tree);
  else if (typeof tree === "boolean") writer.bool(tree);
  else if (typeof tree === "function") tree(writer);
  else if (typeof tree !== "object") writer.int(tree);
  else if (tree instanceof Uint8Array) writer.binary(tree);
  else if (Array.isArray(tree)) {
    writer.array(tree.length);
    for (const item of tree) writeTree(writer, item);
  } else {
    const names = Object.keys(tree);
    writer.map(names.length);
    for (const name of names) {
      writer.string(name);
      writeTree(writer, (tree as Record<string, Tree>)[name]);
    }
  }
}

/** The bytes of a tree, less the last `cut`: a way to spell out how a message starts. */
export function encodeTree(tree: Tree, cut = 0): Uint8Array {
  const writer = new MsgpackWriter();
  writeTree(writer, tree);
  writer.length -= cut;
  return writer.take();
}

/** What Nushell calls the unknown span. */
export const NO_SPAN: Span = { start: 0, end: 0 };

export function spanTree({ start, end }: Span): Tree {
  return { start, end };
}

/** One item within a message. Asking for what it is not throws a `WireError`. */
export class Node {
  constructor(private readonly source: MsgpackReader, private readonly offset = source.position) {}

  /** The message's one reader, moved to this item. */
  get reader(): MsgpackReader {
    this.source.position = this.offset;
    return this.source;
  }

  /** A copy of this item's MessagePack. */
  encoded(): Uint8Array {
    const { reader } = this;
    reader.skip();
    return reader.bytes.slice(this.offset, reader.position);
  }

  /** This item, unless it is nil. */
  present(): Node | undefined {
    return this.reader.nil() ? undefined : this;
  }

  string(): string {
    return this.reader.string();
  }

  bool(): boolean {
    return this.reader.bool();
  }

  /** An id, offset or index. */
  count(): number {
    const value = this.reader.int();
    if (typeof value === "number" && value >= 0) return value;
    throw new WireError(`${value} is out of range`);
  }

  span(): Span {
    return { start: this.field("start").count(), end: this.field("end").count() };
  }

  items(): Node[] {
    const { reader } = this;
    return Array.from({ length: reader.array() }, () => passed(reader));
  }

  pair(): [Node, Node] {
    const { reader } = this;
    if (reader.array() !== 2) throw new WireError("expected a pair");
    return [passed(reader), new Node(reader)];
  }

  /** A field that may be nil or left out. */
  optional(name: string): Node | undefined {
    const { reader } = this;
    for (let left = reader.map(); left > 0; left--) {
      if (reader.name() === name) return new Node(reader).present();
      reader.skip();
    }
    return undefined;
  }

  field(name: string): Node {
    const found = this.optional(name);
    if (found === undefined) throw new WireError(`the field '${name}' is missing`);
    return found;
  }

  /** The name and payload of `{Name: payload}`. A bare `"Name"` is its own payload. */
  variant(): [name: string, payload: Node] {
    const { reader } = this;
    if (reader.peek() === "string") return [reader.name(), this];
    if (reader.map() !== 1) throw new WireError("expected a map with one key");
    return [reader.name(), new Node(reader)];
  }
}

function passed(reader: MsgpackReader): Node {
  const node = new Node(reader);
  reader.skip();
  return node;
}

export function unknownVariant(what: string, name: string): WireError {
  return new WireError(`'${name}' is no known ${what}`);
}

/** Bytes come as MessagePack's binary, or, from Nushell and in JSON, as an array of integers. */
export function readBytes(reader: MsgpackReader): Uint8Array {
  if (reader.peek() === "binary") return reader.binary();
  const bytes = new Uint8Array(reader.array());
  for (let i = 0; i < bytes.length; i++) {
    const byte = reader.int();
    if (byte < 0 || byte > 0xff) throw new WireError(`${byte} is not a byte`);
    bytes[i] = Number(byte);
  }
  return bytes;
}

export function readFloat(reader: MsgpackReader): number {
  // JSON has only null for the floats that are not finite.
  if (reader.nil()) return NaN;
  return reader.peek() === "int" ? Number(reader.int()) : reader.float();
}
