import {
  type ByteKind,
  ByteStream,
  checkInterrupt,
  type ListStream,
  locate,
  ShellError,
  type Value,
} from "../../protocol/mod.ts";
import { buildText, TextBuffer } from "../../protocol/text_buffer.ts";

/** Items pass one at a time, so that each shows at once, until this many have come without a pause. */
const RUSH_ITEMS = 2000;
const PAUSE_MS = 20;
const BATCH_BYTES = 32 * 1024;

type ItemWriter = (item: Value, buffer: TextBuffer) => void;

/** What `write` adds for each item in turn. A flood of items is batched, to save a write for each. */
export function textStream(
  items: ListStream,
  write: ItemWriter,
  kind: ByteKind = "string",
): ByteStream {
  return new WrittenItems(items, write, kind);
}

class WrittenItems extends ByteStream {
  #buffer: TextBuffer | undefined;
  #rushed = 0;
  #hasEnded = false;
  /** Held back until the items before it have been read. */
  #failure: unknown;

  constructor(
    private readonly items: ListStream,
    private readonly write: ItemWriter,
    kind: ByteKind,
  ) {
    super(kind);
  }

  pull(): Uint8Array | undefined {
    const buffer = this.#buffer ??= new TextBuffer();
    while (buffer.length === 0 && !this.#hasEnded) this.#fill(buffer);
    if (buffer.length > 0) return buffer.takeBytes();
    if (this.#failure !== undefined) throw locate(this.#failure, this.span);
    return undefined;
  }

  #fill(buffer: TextBuffer): void {
    const start = Date.now();
    let whole = 0;
    try {
      checkInterrupt();
      do {
        whole = buffer.length;
        if (!this.#writeNext(buffer)) return;
        if (Date.now() - start > PAUSE_MS) this.#rushed = 0;
      } while (++this.#rushed > RUSH_ITEMS && buffer.length < BATCH_BYTES);
    } catch (thrown) {
      buffer.length = whole;
      this.#hasEnded = true;
      this.#failure = thrown;
    }
  }

  #writeNext(buffer: TextBuffer): boolean {
    const item = this.items.pull();
    if (item instanceof ShellError) throw item;
    if (item === undefined) this.#hasEnded = true;
    else this.write(item, buffer);
    return !this.#hasEnded;
  }

  close(): void {
    this.items.close();
  }

  /** Nobody sees the text before it is whole, so there is no need for batches. */
  override collect(): string | Uint8Array {
    if (this.kind !== "string" || this.#buffer !== undefined) return super.collect();
    try {
      return buildText((buffer) => {
        while (this.#writeNext(buffer));
      });
    } catch (thrown) {
      throw locate(thrown, this.span);
    } finally {
      this.close();
    }
  }
}
