import { Columns } from "../columns.ts";
import { Rec } from "../record.ts";
import { Float, type Value } from "../value.ts";
import { checkDepth, WireError } from "./wire_error.ts";
import type { MsgpackReader } from "./msgpack_reader.ts";

export interface DocumentOptions {
  /** The value that an extension stands for. Without this, any extension is an error. */
  readonly extension?: (type: number, data: Uint8Array) => Value;
  readonly maxDepth?: number;
}

/** Reads plain MessagePack as a value. Maps become records, in their order. */
export function readDocument(reader: MsgpackReader, options?: DocumentOptions, depth = 0): Value {
  checkDepth(depth, options?.maxDepth);
  switch (reader.peek()) {
    case "nil":
      reader.nil();
      return null;
    case "bool":
      return reader.bool();
    case "int":
      return reader.int();
    case "float":
      return new Float(reader.float());
    case "string":
      return reader.string();
    case "binary":
      return reader.binary();
    case "array": {
      const items: Value[] = [];
      for (let left = reader.array(); left > 0; left--) {
        items.push(readDocument(reader, options, depth + 1));
      }
      return items;
    }
    case "map": {
      const names: string[] = [];
      const values: Value[] = [];
      for (let left = reader.map(); left > 0; left--) {
        if (reader.peek() !== "string") throw new WireError("a map has a key that is not a string");
        names.push(reader.name());
        values.push(readDocument(reader, options, depth + 1));
      }
      return new Rec(distinctColumns(names), values);
    }
    case "extension": {
      const { type, data } = reader.extension();
      if (options?.extension === undefined) throw new WireError(`unknown extension type ${type}`);
      return options.extension(type, data);
    }
  }
}

const checked = new WeakSet<Columns>();

/** Columns for names read from outside. A repeated name is an error, as it would lose a value. */
export function distinctColumns(names: readonly string[]): Columns {
  const columns = Columns.of(names);
  if (checked.has(columns)) return columns;
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw new WireError(`a map has the key '${name}' twice`);
    seen.add(name);
  }
  checked.add(columns);
  return columns;
}
