import { Columns } from "../columns.ts";
import { DateTime } from "../datetime.ts";
import { Rec } from "../record.ts";
import { Duration, Filesize, Float, Glob, type Value } from "../value.ts";
import { readError } from "./errors.ts";
import type { CustomData, Handles } from "./handles.ts";
import { checkDepth, WireError } from "./wire_error.ts";
import { distinctColumns } from "./msgpack_document.ts";
import type { MsgpackReader } from "./msgpack_reader.ts";
import { Node, readBytes, readFloat, unknownVariant } from "./node.ts";
import { BOOL, FLOAT, INT, RECORD, STRING } from "./openings.ts";
import { readCellPath, readRange } from "./paths_and_ranges.ts";

export function readCustomData(node: Node): CustomData {
  return {
    name: node.field("name").string(),
    data: readBytes(node.field("data").reader),
    notifyOnDrop: node.optional("notify_on_drop")?.bool() ?? false,
  };
}

/** Reads values as plugins exchange them, in one pass and with fields in any order. */
export class ValueReader {
  /** The columns of the last record at each depth, which the next one there is likely to share. */
  readonly #recent: Columns[] = [];

  constructor(readonly handles: Handles) {}

  read(reader: MsgpackReader, depth = 0): Value {
    checkDepth(depth);
    let value: Value;
    if (reader.accept(STRING)) value = reader.string();
    else if (reader.accept(INT)) value = reader.int();
    else if (reader.accept(RECORD)) value = this.record(reader, depth);
    else if (reader.accept(BOOL)) value = reader.bool();
    else if (reader.accept(FLOAT)) value = new Float(readFloat(reader));
    else return this.#readAny(reader, depth);
    // The span, and its key.
    reader.skip(2);
    return value;
  }

  #readAny(reader: MsgpackReader, depth: number): Value {
    if (reader.map() !== 1) throw new WireError("a value must be a map with one key");
    const kind = reader.name();
    const wanted = kind === "List" ? "vals" : kind === "Error" ? "error" : "val";
    const fields = reader.position;
    let value: Value | undefined = kind === "Nothing" ? null : undefined;
    for (let left = reader.map(); left > 0; left--) {
      if (reader.name() !== wanted || value === null) reader.skip();
      else value = this.#content(kind, reader, fields, depth);
    }
    if (value === undefined) throw new WireError(`a value of kind ${kind} has no '${wanted}'`);
    return value;
  }

  #content(kind: string, reader: MsgpackReader, fields: number, depth: number): Value {
    switch (kind) {
      case "String":
        return reader.string();
      case "Int":
        return reader.int();
      case "Record":
        return this.record(reader, depth);
      case "Float":
        return new Float(readFloat(reader));
      case "Bool":
        return reader.bool();
      case "List": {
        const items: Value[] = [];
        for (let left = reader.array(); left > 0; left--) items.push(this.read(reader, depth + 1));
        return items;
      }
      case "Filesize":
        return new Filesize(reader.int());
      case "Duration":
        return new Duration(reader.int());
      case "Binary":
        return readBytes(reader);
      case "Date":
        return readDate(reader.string());
    }
    const content = new Node(reader);
    const value = this.#structured(kind, content, new Node(reader, fields));
    content.reader.skip();
    return value;
  }

  #structured(kind: string, content: Node, fields: Node): Value {
    switch (kind) {
      case "Range":
        return readRange(content);
      case "CellPath":
        return readCellPath(content);
      case "Glob":
        return new Glob(content.string(), fields.field("no_expand").bool());
      case "Closure":
        return this.handles.readClosure(content);
      case "Error":
        return readError(content);
      case "Custom":
        return this.handles.customValue(readCustomData(content));
    }
    throw unknownVariant("kind of value", kind);
  }

  /** A map from names to values. */
  record(reader: MsgpackReader, depth = 0): Rec {
    const size = reader.map();
    const expected = this.#recent[depth] ?? Columns.of([]);
    const values: Value[] = [];
    let names: string[] | undefined = expected.names.length === size ? undefined : [];
    for (let i = 0; i < size; i++) {
      const name = reader.name();
      if (name !== expected.names[i]) names ??= expected.names.slice(0, i);
      names?.push(name);
      values.push(this.read(reader, depth + 1));
    }
    return new Rec(this.#recent[depth] = names ? distinctColumns(names) : expected, values);
  }
}

function readDate(text: string): DateTime {
  const date = DateTime.parse(text);
  if (date === undefined) throw new WireError(`'${text}' is not a date`);
  return date;
}
