import { ShellError } from "../../protocol/error.ts";
import { bytesOf, itemsOf } from "../../protocol/pipeline.ts";
import { ByteStream, type Metadata } from "../../protocol/stream.ts";
import type { Value } from "../../protocol/value.ts";
import type { StreamKind } from "../../protocol/wire/header.ts";
import type { IncomingStream } from "./streams.ts";

/** What the pipeline brought. Read it once, in one of these ways; the SDK drops what is left. */
export class Input implements AsyncIterable<Value> {
  constructor(
    private readonly source: { readonly value: Value } | IncomingStream,
    readonly metadata?: Metadata,
  ) {}

  /** `value` if it came whole, `list` for a stream of values, and otherwise a stream of bytes. */
  get kind(): "value" | StreamKind {
    return "value" in this.source ? "value" : this.source.kind;
  }

  /** All of it as one value; null if there was no input. */
  async collect(): Promise<Value> {
    const { source } = this;
    if ("value" in source) {
      if (source.value instanceof ShellError) throw source.value;
      return source.value;
    }
    const items = await Array.fromAsync(source);
    if (source.kind === "list") return items;
    return ByteStream.from(source.kind, items as Uint8Array[]).collect();
  }

  /** The items of a list, range or stream, as they arrive. Any other value is the only item. */
  [Symbol.asyncIterator](): AsyncIterator<Value> {
    const { source } = this;
    return !("value" in source) && source.kind === "list" ? source : this.#itemsOfWhole();
  }

  async *#itemsOfWhole(): AsyncGenerator<Value> {
    for (const item of itemsOf(await this.collect())) yield item;
  }

  /** Text or binary input, as bytes, as they arrive. */
  async *chunks(): AsyncGenerator<Uint8Array> {
    const { source } = this;
    if ("value" in source || source.kind === "list") {
      yield bytesOf(await this.collect()).collectBytes();
    } else yield* source as AsyncIterable<Uint8Array>;
  }
}
