import { CellPath } from "../cell_path.ts";
import { DateTime } from "../datetime.ts";
import { ShellError, shellError } from "../error.ts";
import { int } from "../int.ts";
import { Range } from "../range.ts";
import { Rec } from "../record.ts";
import type { Span } from "../span.ts";
import {
  Closure,
  CustomValue,
  Duration,
  Filesize,
  Float,
  Glob,
  isList,
  type Value,
} from "../value.ts";
import type { Dialect } from "./dialect.ts";
import { errorTree } from "./errors.ts";
import type { CustomData, Handles } from "./handles.ts";
import { MAX_WIRE_NESTING } from "../limits.ts";
import type { MsgpackWriter } from "./msgpack_writer.ts";
import { encodeTree, spanTree, type Tree, writeTree } from "./node.ts";
import {
  BOOL,
  DATE,
  DURATION,
  FILESIZE,
  FLOAT,
  INT,
  LIST,
  NOTHING,
  RECORD,
  STRING,
} from "./openings.ts";
import { cellPathTree, rangeTree } from "./paths_and_ranges.ts";

export function customTree({ name, data, notifyOnDrop }: CustomData): Record<string, Tree> {
  return { name, data, notify_on_drop: notifyOnDrop };
}

/** Writes values as plugins exchange them. Ours have no span, so all are given one and the same. */
export class ValueWriter {
  /** The span as a last field, ready to copy. */
  readonly #closing: Uint8Array;

  constructor(
    readonly span: Span,
    readonly dialect: Dialect,
    readonly handles: Handles,
    private readonly isForJson = false,
  ) {
    this.#closing = encodeTree({ span: spanTree(span) }).subarray(1);
  }

  tree(value: Value): Tree {
    return (writer) => this.write(writer, value);
  }

  write(writer: MsgpackWriter, value: Value, depth = 0): void {
    if (typeof value === "string") {
      writer.raw(STRING);
      writer.string(value);
    } else if (Number.isSafeInteger(value)) {
      writer.raw(INT);
      writer.int(value as number);
    } else if (value instanceof Rec) {
      const { keys, values } = value;
      writer.raw(RECORD);
      writer.map(keys.length);
      for (let i = 0; i < keys.length; i++) {
        writer.string(keys[i]!);
        this.write(writer, values[i]!, deeper(depth));
      }
    } else if (isList(value)) {
      writer.raw(LIST);
      writer.array(value.length);
      for (const item of value) this.write(writer, item, deeper(depth));
    } else if (value instanceof Float) {
      if (this.isForJson && !Number.isFinite(value.value)) throw notInJson(value);
      writer.raw(FLOAT);
      writer.float(value.value);
    } else if (typeof value === "boolean") {
      writer.raw(BOOL);
      writer.bool(value);
    } else if (value === null) writer.raw(NOTHING);
    else if (value instanceof Filesize) {
      writer.raw(FILESIZE);
      writer.int(value.bytes);
    } else if (value instanceof Duration) {
      writer.raw(DURATION);
      writer.int(value.nanos);
    } else if (value instanceof DateTime) {
      writer.raw(DATE);
      writer.string(value.toString());
    } else return this.#writeRare(writer, value, depth);
    writer.raw(this.#closing);
  }

  #writeRare(writer: MsgpackWriter, value: Value, depth: number): void {
    const found = this.#kindAndFields(value);
    if (found === undefined) {
      const plain = value instanceof CustomValue ? value.toBase() : this.handles.adapt!(value);
      return this.write(writer, plain, depth);
    }
    const [kind, fields] = found;
    writeTree(writer, { [kind]: { ...fields, span: spanTree(this.span) } });
  }

  #kindAndFields(value: Value): [string, Record<string, Tree>] | undefined {
    const { dialect, handles, span } = this;
    if (typeof value === "bigint") return ["Int", { val: int(value) }];
    if (value instanceof Uint8Array) return ["Binary", { val: value }];
    if (value instanceof Range) return ["Range", { val: rangeTree(value, dialect) }];
    if (value instanceof CellPath) return ["CellPath", { val: cellPathTree(value, span, dialect) }];
    if (value instanceof Glob) return ["Glob", { val: value.pattern, no_expand: value.noExpand }];
    if (value instanceof Closure) return ["Closure", { val: handles.closureTree(value) }];
    if (value instanceof ShellError) return ["Error", { error: errorTree(value, span) }];
    const custom = value instanceof CustomValue ? handles.customData(value) : undefined;
    return custom && ["Custom", { val: { type: "PluginCustomValue", ...customTree(custom) } }];
  }
}

function deeper(depth: number): number {
  if (depth < MAX_WIRE_NESTING) return depth + 1;
  throw shellError("nesting_too_deep", "Nesting is too deep.", {
    label: `a value that passes to or from a plugin may have ${MAX_WIRE_NESTING} levels`,
  });
}

function notInJson({ value }: Float): ShellError {
  return shellError("cant_convert", "Can't convert to JSON.", {
    label: `this plugin speaks JSON, which has no ${value}`,
  });
}
