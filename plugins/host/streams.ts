/** The two directions of a stream between the shell and a plugin. */
import {
  ByteStream,
  Halt,
  type ListStream,
  type ShellError,
  toShellError,
  type Value,
} from "../../protocol/mod.ts";
import type { StreamKind } from "../../protocol/wire/header.ts";
import { SendWindow } from "../../protocol/wire/send_window.ts";
import type { ValueWriter } from "../../protocol/wire/value_writer.ts";
import type { Wire } from "../../protocol/wire/wire.ts";

const BATCH_BYTES = 64 * 1024;
const BATCH_MS = 5;

/** The items that a plugin has sent, and that nobody has taken yet. */
export class Inbox {
  hasEnded = false;
  isDropped = false;
  #items: (Value | undefined)[] = [];
  #taken = 0;

  constructor(readonly id: number, readonly kind: StreamKind) {}

  get isEmpty(): boolean {
    return this.#taken === this.#items.length;
  }

  put(item: Value): void {
    if (this.isDropped) return;
    if (this.isEmpty && this.#taken >= 1024) [this.#items, this.#taken] = [[], 0];
    this.#items.push(item);
  }

  take(): Value | undefined {
    if (this.isEmpty) return undefined;
    const item = this.#items[this.#taken];
    this.#items[this.#taken++] = undefined;
    return item;
  }
}

/** A stream of ours on its way to a plugin. It moves only while the shell waits for its call. */
export class Feed {
  readonly window = new SendWindow();
  isOver = false;
  /** Its source may itself wait for the same plugin, and must not be pulled again meanwhile. */
  isPulling = false;
  #isFresh = true;

  constructor(
    readonly id: number,
    /** That of the engine call that it answers, if any. */
    readonly rank: number,
    private readonly source: ListStream | ByteStream,
    private readonly wire: Wire,
    private readonly values: ValueWriter,
  ) {}

  get canMove(): boolean {
    return !this.isOver && !this.isPulling && this.window.isOpen;
  }

  /**
   * Sends a batch, and says whether the source is new or slow. The next pull could then block for
   * long, so the plugin should first be given time to answer what it has.
   */
  move(): boolean {
    const [start, wasFresh] = [performance.now(), this.#isFresh];
    this.#isFresh = false;
    for (let before = start; this.canMove;) {
      this.#moveOne();
      const now = performance.now();
      if (wasFresh || now - before > BATCH_MS) return true;
      if (now - start > BATCH_MS || this.wire.unsent > BATCH_BYTES) break;
      before = now;
    }
    return false;
  }

  #moveOne(): void {
    const { source } = this;
    let failure: ShellError | undefined;
    this.isPulling = true;
    try {
      const item = source instanceof ByteStream ? source.pullBytes() : source.pull();
      if (item !== undefined && !this.isOver) return this.#send(item);
    } catch (thrown) {
      if (thrown instanceof Halt) throw thrown;
      failure = toShellError(thrown);
    } finally {
      this.isPulling = false;
    }
    this.finish(failure);
    source.close();
  }

  #send(item: Value): void {
    const { id, wire, values } = this;
    this.window.sent(
      this.source instanceof ByteStream
        ? wire.sendChunk(id, item as Uint8Array | ShellError, values.span)
        : wire.sendItem(id, item, values),
    );
  }

  /** With `failure` as a last item, a plugin can't mistake a part of its input for the whole. */
  finish(failure?: ShellError): void {
    if (this.isOver) return;
    this.isOver = true;
    if (failure !== undefined) this.#send(failure);
    this.wire.send({ End: this.id });
    if (!this.isPulling) this.source.close();
  }
}
