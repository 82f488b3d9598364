/** Streams made from other streams, and from lists. */
import {
  ByteStream,
  decodeUtf8,
  type List,
  ListStream,
  type Metadata,
  metadataOf,
  type PipelineData,
  ShellError,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";

/** A stream of what `next` gives, which takes over the source and its metadata. */
export function derived(source: ListStream, next: () => Value | undefined): ListStream {
  return withMetadata(ListStream.pulling(next, () => source.close()), source.metadata);
}

/** The first items. The source is closed as soon as they are read. */
export function limited(items: ListStream, count: number): ListStream {
  return derived(items, () => {
    if (count-- > 0) return items.pull();
    items.close();
    return undefined;
  });
}

/** The whole stream again, after its first items have been read. */
export function resumed(held: List, rest: ListStream): ListStream {
  let index = 0;
  return derived(rest, () => index < held.length ? held[index++] : rest.pull());
}

class WholeList extends ListStream {
  #next = 0;

  constructor(private items: Value[]) {
    super();
  }

  pull(): Value | undefined {
    return this.items[this.#next++];
  }

  close(): void {}

  override collect(): Value[] {
    return this.#next === 0 ? this.items : super.collect();
  }
}

/** A new list, for a command that gives a stream in Nushell. Collecting it costs nothing. */
export function streamOf(items: Value[], metadata?: Metadata): ListStream {
  return withMetadata(new WholeList(items), metadata);
}

class ListRest extends ListStream {
  constructor(private readonly items: List, private next: number) {
    super();
  }

  pull(): Value | undefined {
    return this.next < this.items.length ? this.items[this.next++] : undefined;
  }

  close(): void {}

  override collect(): Value[] {
    const rest = this.items.slice(this.next);
    for (const item of rest) if (item instanceof ShellError) throw item;
    return rest;
  }
}

/** A list's items from a position on, without passing through those before it. */
export function itemsFrom(list: List, start: number): ListStream {
  return withMetadata(new ListRest(list, start), metadataOf(list));
}

/** Reads up to `count` items, and leaves the stream open. */
export function pulled(items: ListStream, count: number): Value[] {
  const held: Value[] = [];
  for (let item; held.length < count && (item = items.pull()) !== undefined;) held.push(item);
  return held;
}

/** A program's output as one item, with its last line break, or null if there is none. */
export function untrimmed(data: PipelineData): PipelineData {
  if (!(data instanceof ByteStream) || data.kind !== "unknown") return data;
  const bytes = data.collectBytes();
  return bytes.length === 0 ? null : decodeUtf8(bytes) ?? bytes;
}
