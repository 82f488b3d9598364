import { locate, ShellError, shellError, tooLarge } from "./error.ts";
import { checkInterrupt } from "./interrupt.ts";
import { MAX_LIST_ITEMS } from "./limits.ts";
import type { Rec } from "./record.ts";
import type { Span } from "./span.ts";
import { concatBytes, decodeUtf8, encodeUtf8, wholeCharactersLength } from "./utf8.ts";
import type { Value } from "./value.ts";

/** Facts about where pipeline data came from, which travel beside it. */
export interface Metadata {
  readonly source?: string;
  readonly contentType?: string;
  readonly pathColumns?: readonly string[];
  /** Any other fields, which scripts and plugins may add. */
  readonly custom?: Rec;
}

export interface Closable {
  close(): void;
}

/**
 * Items made on demand and read once. Whoever takes a stream either reads it to its end or closes
 * it; `for…of` does both. Subclasses implement `pull`, which allocates nothing per item.
 */
export abstract class Stream<T> implements Iterable<T>, Closable {
  metadata: Metadata | undefined;
  /** The command that made the stream, blamed for errors that surface while it is read. */
  span: Span | undefined;

  /** The next item, or `undefined` at the end. */
  abstract pull(): T | undefined;

  /** Says that nothing more will be read. It may be called twice, or after the end. */
  abstract close(): void;

  /** Everything as one value. */
  abstract collect(): Value;

  drain(): void {
    this.forEach(() => {});
  }

  /** The fastest way to read to the end. */
  forEach(visit: (item: T) => void): void {
    try {
      for (let item = this.pull(); item !== undefined; item = this.pull()) visit(item);
    } finally {
      this.close();
    }
  }

  *[Symbol.iterator](): Generator<T, void, undefined> {
    try {
      for (let item = this.pull(); item !== undefined; item = this.pull()) yield item;
    } finally {
      this.close();
    }
  }
}

export abstract class ListStream extends Stream<Value> {
  /**
   * Wraps a generator or other iterable. Pass the stream that it reads as `upstream`: a generator
   * closed before its first item never runs its `finally`, so could not close that itself.
   */
  static from(items: Iterable<Value>, upstream?: Closable): ListStream {
    return ListStream.pulling(...fromIterable(items, upstream));
  }

  /** Calls `next` for each item until it gives `undefined`. */
  static pulling(next: () => Value | undefined, close?: () => void): ListStream {
    return new PulledList(next, close);
  }

  /** Changes each item; `undefined` drops it. Metadata is kept. */
  map(change: (item: Value) => Value | undefined): ListStream {
    return new MappedList(this, change);
  }

  filter(keep: (item: Value) => boolean): ListStream {
    return this.map((item) => keep(item) ? item : undefined);
  }

  /** Passes over what it can without making it, short of the last `kept` items. Says how many. */
  skipToLast(_kept: number): number {
    return 0;
  }

  collect(): Value[] {
    const parts: Value[][] = [];
    let part: Value[] = [];
    let count = 0;
    this.forEach((item) => {
      if (item instanceof ShellError) throw item;
      if (count === PART_ITEMS) {
        if (parts.push(part) * PART_ITEMS >= MAX_LIST_ITEMS) {
          throw tooLarge("a list has too many items");
        }
        part = new Array(PART_ITEMS);
        count = 0;
      }
      part[count++] = item;
    });
    if (parts.length === 0) return part;
    part.length = count;
    return ([] as Value[]).concat(...parts, part);
  }
}

/** One long array would be copied each time it grew, so a long stream is gathered in parts. */
const PART_ITEMS = 32_768;

function fromIterable<T>(items: Iterable<T>, upstream?: Closable) {
  const iterator = items[Symbol.iterator]();
  const next = () => {
    checkInterrupt();
    const step = iterator.next();
    return step.done ? undefined : step.value;
  };
  const close = () => {
    try {
      iterator.return?.();
    } finally {
      upstream?.close();
    }
  };
  return [next, close] as const;
}

class PulledList extends ListStream {
  constructor(private next: () => Value | undefined, private release?: () => void) {
    super();
  }

  pull(): Value | undefined {
    try {
      return this.next();
    } catch (thrown) {
      throw locate(thrown, this.span);
    }
  }

  close(): void {
    const { release } = this;
    this.release = undefined;
    release?.();
  }
}

let latestItemFailure: Error | undefined;

/** Whether the error that a stream just threw cost it only one item, so that it can be read on. */
export function spoiledOneItem(error: Error): boolean {
  return error === latestItemFailure;
}

class MappedList extends ListStream {
  constructor(private source: ListStream, private change: (item: Value) => Value | undefined) {
    super();
    this.metadata = source.metadata;
  }

  pull(): Value | undefined {
    let item: Value | undefined;
    try {
      for (; (item = this.source.pull()) !== undefined; item = undefined) {
        const changed = this.change(item);
        if (changed !== undefined) return changed;
      }
      return undefined;
    } catch (thrown) {
      const error = locate(thrown, this.span);
      if (item !== undefined) latestItemFailure = error;
      throw error;
    }
  }

  close(): void {
    this.source.close();
  }
}

/** A piece of a byte stream. Text stays text between commands, and is encoded only on the way out. */
export type Chunk = Uint8Array | string;

/** `unknown` collects to a string if the bytes are UTF-8, else to binary. */
export type ByteKind = "string" | "binary" | "unknown";

/** Text or bytes in chunks. A chunk belongs to its reader: the producer never reuses the memory. */
export abstract class ByteStream extends Stream<Chunk> {
  constructor(readonly kind: ByteKind) {
    super();
  }

  /** See `ListStream.from`. */
  static from(kind: ByteKind, chunks: Iterable<Chunk>, upstream?: Closable): ByteStream {
    return new PulledBytes(kind, ...fromIterable(chunks, upstream));
  }

  /** For an external's output: waits for the program, and throws if it failed. */
  check?(): void;

  /** For an external's output: runs the program to its end now, and gives that output again. */
  finished?(): ByteStream;

  /** If it is all of a file that a program had better open for itself: closes, and names that. */
  handOver?(): { readonly path: string } | undefined;

  /** The next chunk as bytes. */
  pullBytes(): Uint8Array | undefined {
    const chunk = this.pull();
    return typeof chunk === "string" ? encodeUtf8(chunk) : chunk;
  }

  /** The rest as text, never cut inside a character. Bytes that are not UTF-8 are an error. */
  *texts(): Generator<string, void, undefined> {
    let held: Uint8Array = new Uint8Array(0);
    for (const chunk of this) {
      if (typeof chunk === "string") {
        yield chunk;
        continue;
      }
      const bytes = held.length === 0 ? chunk : concatBytes([held, chunk]);
      const whole = wholeCharactersLength(bytes);
      held = bytes.slice(whole);
      yield decodeUtf8(bytes.subarray(0, whole)) ?? notUtf8(this.span);
    }
    if (held.length > 0) notUtf8(this.span);
  }

  collectBytes(): Uint8Array {
    const parts: Uint8Array[] = [];
    this.forEach((chunk) => parts.push(asBytes(chunk)));
    return concatBytes(parts);
  }

  collect(): string | Uint8Array {
    if (this.kind === "binary") return this.collectBytes();
    const chunks: Chunk[] = [];
    this.forEach((chunk) => chunks.push(chunk));
    const whole = joinChunks(chunks);
    if (typeof whole === "string") return whole;
    return decodeUtf8(whole) ?? (this.kind === "string" ? notUtf8(this.span) : whole);
  }
}

function asBytes(chunk: Chunk): Uint8Array {
  return typeof chunk === "string" ? encodeUtf8(chunk) : chunk;
}

/** Text, if every chunk is. */
export function joinChunks(chunks: readonly Chunk[]): Chunk {
  for (let i = 0; i < chunks.length; i++) {
    if (typeof chunks[i] !== "string") return concatBytes(chunks.map(asBytes));
  }
  return chunks.join("");
}

function notUtf8(span: Span | undefined): never {
  throw shellError("non_utf8", "The input is not UTF-8 text.", {
    label: "found bytes that are not UTF-8",
    span,
    help: "Name its encoding with `decode`, as in `decode windows-1252`.",
  });
}

class PulledBytes extends ByteStream {
  constructor(kind: ByteKind, private next: () => Chunk | undefined, readonly close: () => void) {
    super(kind);
  }

  pull(): Chunk | undefined {
    try {
      return this.next();
    } catch (thrown) {
      throw locate(thrown, this.span);
    }
  }
}

/** A program's output as a value holds it. */
export function withoutLastLineEnd(text: string): string {
  return text.endsWith("\n") ? text.slice(0, text.endsWith("\r\n") ? -2 : -1) : text;
}
