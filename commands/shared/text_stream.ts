import {
  type ByteKind,
  ByteStream,
  checkInterrupt,
  type Chunk,
  joinChunks,
  type ListStream,
  locate,
  ShellError,
  type Value,
} from "../../protocol/mod.ts";
import { TextBuffer } from "../../protocol/text_buffer.ts";

/** Items pass one at a time, so that each shows at once, until this many have come without a pause. */
const RUSH_ITEMS = 2000;
const PAUSE_MS = 20;
/** Reading the clock costs as much as writing an item, so this far into a rush it is read less often. */
const FLOOD_ITEMS = 50_000;
const FLOOD_STRIDE = 8;
const BATCH_SIZE = 32 * 1024;

/** Gathers the text of several items as one chunk. */
interface Batch {
  /** Gives the size so far. If it fails, nothing of the item is kept. */
  add(item: Value): number;
  take(): Chunk;
}

/** The text of each item in turn. A flood of items is batched, to save a write for each. */
export function textStream(
  items: ListStream,
  textOf: (item: Value) => Chunk,
  kind: ByteKind = "string",
): ByteStream {
  return new BatchedItems(items, kind, gathering(textOf, joinChunks));
}

/** As `textStream`, with a separator between the items, and if need be after the last. */
export function joinedStream(
  items: ListStream,
  textOf: (item: Value) => string,
  separator: string,
  isTerminator = false,
): ByteStream {
  let isFirst = true;
  const join = (parts: string[]) => {
    if (parts.length === 0) return "";
    if (isTerminator) parts.push("");
    else if (!isFirst) parts.unshift("");
    isFirst = false;
    return parts.join(separator);
  };
  return new BatchedItems(items, "string", gathering(textOf, join));
}

function gathering<T extends Chunk>(
  textOf: (item: Value) => T,
  join: (parts: T[]) => Chunk,
): Batch {
  let parts: T[] = [];
  let size = 0;
  return {
    add(item) {
      const text = textOf(item);
      parts.push(text);
      // An empty item counts too, or a batch of them would never end.
      return size += text.length + 1;
    },
    take() {
      const chunk = join(parts);
      parts = [];
      size = 0;
      return chunk;
    },
  };
}

/** As `textStream`, for items whose text has many small pieces. */
export function bufferedStream(
  items: ListStream,
  write: (item: Value, buffer: TextBuffer) => void,
): ByteStream {
  let buffer: TextBuffer | undefined;
  let whole = 0;
  return new BatchedItems(items, "string", {
    add(item) {
      write(item, buffer ??= TextBuffer.borrow());
      return whole = buffer.length;
    },
    take() {
      const filled = buffer;
      if (filled === undefined) return "";
      filled.length = whole;
      [buffer, whole] = [undefined, 0];
      // A flood is most often bound for a file or a pipe, and a little for another command.
      return filled.length < BATCH_SIZE ? filled.takeText() : filled.takeBytes();
    },
  });
}

class BatchedItems extends ByteStream {
  #rushed = 0;
  /** Nobody waits for the first items of a stream that is being collected. */
  #isAwaited = true;
  #hasEnded = false;
  /** Held back until the items before it have been read. */
  #failure: unknown;

  constructor(private readonly items: ListStream, kind: ByteKind, private readonly batch: Batch) {
    super(kind);
  }

  pull(): Chunk | undefined {
    while (!this.#hasEnded) {
      try {
        this.#fill();
      } catch (thrown) {
        this.#hasEnded = true;
        this.#failure = thrown;
      }
      const chunk = this.batch.take();
      if (chunk.length > 0) return chunk;
    }
    if (this.#failure !== undefined) throw locate(this.#failure, this.span);
    return undefined;
  }

  #fill(): void {
    checkInterrupt();
    const start = this.#isAwaited ? Date.now() : 0;
    for (let item = this.items.pull(); item !== undefined; item = this.items.pull()) {
      if (item instanceof ShellError) throw item;
      const isFull = this.batch.add(item) >= BATCH_SIZE;
      if (isFull || (this.#isAwaited && !this.#isRushing(start))) return;
    }
    this.#hasEnded = true;
  }

  #isRushing(since: number): boolean {
    const looks = ++this.#rushed < FLOOD_ITEMS || this.#rushed % FLOOD_STRIDE === 0;
    if (looks && Date.now() - since > PAUSE_MS) this.#rushed = 0;
    return this.#rushed > RUSH_ITEMS;
  }

  close(): void {
    this.items.close();
  }

  override collect(): string | Uint8Array {
    this.#isAwaited = false;
    return super.collect();
  }
}
