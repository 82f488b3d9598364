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
  let parts: Chunk[] = [];
  let size = 0;
  return new BatchedItems(items, kind, {
    add(item) {
      const text = textOf(item);
      parts.push(text);
      return size += text.length;
    },
    take() {
      const chunk = joinChunks(parts);
      parts = [];
      size = 0;
      return chunk;
    },
  });
}

/** As `textStream`, for items whose text has many small pieces. */
export function bufferedStream(
  items: ListStream,
  write: (item: Value, buffer: TextBuffer) => void,
): ByteStream {
  const buffer = new TextBuffer();
  let whole = 0;
  return new BatchedItems(items, "string", {
    add(item) {
      write(item, buffer);
      return whole = buffer.length;
    },
    take() {
      buffer.length = whole;
      whole = 0;
      return buffer.takeBytes();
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
