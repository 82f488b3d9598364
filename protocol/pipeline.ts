import { ShellError } from "./error.ts";
import { unsupportedInput } from "./faults.ts";
import type { Outputs } from "./outputs.ts";
import { Range } from "./range.ts";
import { ByteStream, ListStream, type Metadata, Stream } from "./stream.ts";
import { CustomValue, isList, type List, type Value } from "./value.ts";

/** What flows between commands. No input at all is `null`. */
export type PipelineData = Value | ListStream | ByteStream;

export function collect(data: PipelineData): Value {
  return data instanceof Stream ? data.collect() : data;
}

/** Brings out any error that is still hiding in a result, which is bound for these outputs. */
export function settle(result: PipelineData, { stdout }: Outputs): PipelineData {
  if (result instanceof ShellError) throw result;
  const isPiped = result instanceof ByteStream && stdout === "pipe";
  return (isPiped ? result.finished?.() : undefined) ?? collect(result);
}

/** Whether the data is several items rather than one value. */
export function isSequence(data: PipelineData): data is List | Range | ListStream {
  return data instanceof ListStream || isList(data) || data instanceof Range;
}

/** The items of a list, range or stream. Null has none, and any other value is the only one. */
export function itemsOf(data: PipelineData): ListStream {
  if (data instanceof ListStream) return data;
  if (data instanceof Range) return ListStream.pulling(data.counter());
  const value = data instanceof CustomValue ? data.toBase() : collect(data);
  if (value instanceof ShellError) throw value;
  const items = isList(value) ? value : value === null ? [] : [value];
  let index = 0;
  const stream = ListStream.pulling(() => index < items.length ? items[index++] : undefined);
  stream.metadata = metadataOf(data);
  return stream;
}

/** `itemsOf`, all at once, and without copying a list. */
export function listFrom(data: PipelineData): List {
  return isList(data) ? data : itemsOf(data).collect();
}

/** A string, binary value or byte stream as a byte stream; anything else is an error. */
export function bytesOf(data: PipelineData): ByteStream {
  if (data instanceof ByteStream) return data;
  const value = collect(data);
  if (value instanceof ShellError) throw value;
  if (typeof value !== "string" && !(value instanceof Uint8Array)) {
    throw unsupportedInput(value, "string or binary");
  }
  const stream = ByteStream.from(typeof value === "string" ? "string" : "binary", [value]);
  stream.metadata = metadataOf(data);
  return stream;
}

// Values have no room for metadata, and it matters only to the very next command. So one value at
// a time holds some: the last that was given any.
let describedValue: Value | undefined;
let describedAs: Metadata | undefined;

export function metadataOf(data: PipelineData): Metadata | undefined {
  if (data instanceof Stream) return data.metadata;
  return data === describedValue ? describedAs : undefined;
}

export function withMetadata<T extends PipelineData>(data: T, metadata: Metadata | undefined): T {
  if (data instanceof Stream) data.metadata = metadata;
  else if (metadata !== undefined || data === describedValue) {
    describedValue = data;
    describedAs = metadata;
  }
  return data;
}
