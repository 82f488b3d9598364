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
  const parts: Chunk[] = [];
  let size = 0;
  return new BatchedItems(items, kind, {
    add(item) {
      const text = textOf(item);
      parts.push(text);
      return size += text.length;
    },
    take() {
      size = 0;
      return joinChunks(parts.splice(0));
    },
  });
}

type Write = (item: Value, buffer: TextBuffer) => void;

/** As `textStream`, for items whose text has many small pieces. */
export function bufferedStream(items: ListStream, write: Write): ByteStream {
  return new BatchedItems(items, "string", new BufferedBatch(write));
}

/**
 * The items with a separator between them, and if it `isTerminator` after the last. Strings stand
 * as they are, and other items are written.
 */
export function joinedStream(
  items: ListStream,
  write: Write,
  separator: string,
  isTerminator = false,
): ByteStream {
  return new BatchedItems(items, "string", new JoinedBatch(write, separator, isTerminator));
}

class BufferedBatch implements Batch {
  #buffer: TextBuffer | undefined;
  #size = 0;

  constructor(private readonly write: Write) {}

  add(item: Value): number {
    this.write(item, this.#buffer ??= TextBuffer.borrow());
    return this.#size = this.#buffer.length;
  }

  /** A flood is most often bound for a file or a pipe, and a little for another command. */
  take(): Chunk {
    return this.#size < BATCH_SIZE ? this.takeText() : this.#release()!.takeBytes();
  }

  takeText(): string {
    return this.#release()?.takeText() ?? "";
  }

  #release(): TextBuffer | undefined {
    const buffer = this.#buffer;
    if (buffer !== undefined) buffer.length = this.#size;
    this.#buffer = undefined;
    this.#size = 0;
    return buffer;
  }
}

/** Strings are quickest joined by the platform, and anything else written to a buffer. */
class JoinedBatch implements Batch {
  #parts: string[] = [];
  #size = 0;
  #hasBegun = false;
  /** The items since the last string, which become one part. */
  readonly #run: BufferedBatch;
  #runCount = 0;

  constructor(write: Write, private readonly separator: string, private isTerminator: boolean) {
    this.#run = new BufferedBatch((item, buffer) => {
      if (this.#runCount > 0) buffer.add(separator);
      write(item, buffer);
      this.#runCount++;
    });
  }

  add(item: Value): number {
    // Each item counts for something, or a batch of empty ones would never end.
    if (typeof item !== "string") return this.#run.add(item) + ++this.#size;
    this.#endRun();
    this.#parts.push(item);
    return this.#size += item.length + 1;
  }

  #endRun(): void {
    if (this.#runCount === 0) return;
    const text = this.#run.takeText();
    this.#parts.push(text);
    this.#size += text.length;
    this.#runCount = 0;
  }

  take(): string {
    this.#endRun();
    const parts = this.#parts;
    if (parts.length === 0) return "";
    if (this.isTerminator) parts.push("");
    else if (this.#hasBegun) parts.unshift("");
    this.#parts = [];
    this.#size = 0;
    this.#hasBegun = true;
    return parts.join(this.separator);
  }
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
