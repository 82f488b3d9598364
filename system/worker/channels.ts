/** Web streams behind handles that behave as non-blocking pipes do. */
import type { Handle } from "../process_host.ts";
import { MAILBOX_BYTES } from "../worker_mailbox.ts";

interface Channel {
  readonly isReady: boolean;
  close(): void;
}

const channels = new Map<Handle, Channel>();
let nextHandle = 1;
let onChange: (() => void) | undefined;

function register(channel: Channel): Handle {
  channels.set(nextHandle, channel);
  return nextHandle++;
}

/** Reads one chunk ahead of the main thread. */
class Inlet implements Channel {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  #pending!: Promise<void>;
  #next: Uint8Array | Error | null | undefined;

  constructor(stream: ReadableStream<Uint8Array>) {
    this.#reader = stream.getReader();
    this.#advance();
  }

  get isReady(): boolean {
    return this.#next !== undefined;
  }

  #advance(): void {
    this.#next = undefined;
    this.#pending = this.#reader.read()
      .then(({ value }) => value ?? null, (error) => error as Error)
      .then((next) => {
        this.#next = next;
        onChange?.();
      });
  }

  take(): Uint8Array | null | undefined {
    const next = this.#next;
    if (next === undefined || next === null) return next;
    if (!(next instanceof Uint8Array)) throw next;
    if (next.length > MAILBOX_BYTES) this.#next = next.subarray(MAILBOX_BYTES);
    else this.#advance();
    return next.subarray(0, MAILBOX_BYTES);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    try {
      for (let bytes; await this.#pending, bytes = this.take();) yield bytes;
    } finally {
      this.close();
    }
  }

  close(): void {
    this.#reader.cancel().catch(() => {});
  }
}

/** Has one write under way at a time. */
class Outlet implements Channel {
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;
  #isBroken = false;
  isReady = true;

  constructor(stream: WritableStream<Uint8Array>) {
    this.#writer = stream.getWriter();
  }

  give(bytes: Uint8Array): number | null {
    if (this.#isBroken) return null;
    if (!this.isReady) return 0;
    this.isReady = false;
    this.#writer.write(bytes).catch(() => this.#isBroken = true).then(() => {
      this.isReady = true;
      onChange?.();
    });
    return bytes.length;
  }

  close(): void {
    this.#writer.close().catch(() => {});
  }

  abort(): void {
    this.#writer.abort(new Error("the data broke off")).catch(() => {});
  }
}

export function openInlet(stream: ReadableStream<Uint8Array>): Handle {
  return register(new Inlet(stream));
}

export function openOutlet(stream: WritableStream<Uint8Array>): Handle {
  return register(new Outlet(stream));
}

/** An inlet that gives each message as one chunk of JSON; see `receive`. */
export function openMessages(source: UnderlyingDefaultSource<unknown>): Handle {
  const encoder = new TextEncoder();
  const encoding = new TransformStream<unknown, Uint8Array>({
    transform: (message, to) => to.enqueue(encoder.encode(JSON.stringify(message))),
  });
  return openInlet(new ReadableStream(source).pipeThrough(encoding));
}

/** Retires an inlet's handle, and gives all that is still to come from it. */
export function takeOver(handle: Handle): ReadableStream<Uint8Array> {
  const inlet = channels.get(handle) as Inlet;
  channels.delete(handle);
  return ReadableStream.from(inlet);
}

export function read(handle: Handle): Uint8Array | null | undefined {
  return (channels.get(handle) as Inlet).take();
}

export function write(handle: Handle, bytes: Uint8Array): number | null {
  return (channels.get(handle) as Outlet).give(bytes);
}

export function close(handle: Handle): void {
  channels.get(handle)?.close();
  channels.delete(handle);
}

/** Closes an outlet so that its reader can't take what it got for the whole. */
export function abort(handle: Handle): void {
  (channels.get(handle) as Outlet).abort();
  channels.delete(handle);
}

export async function poll(reads: readonly Handle[], writes: readonly Handle[], limit: number) {
  const isAnyReady = () => [...reads, ...writes].some((handle) => channels.get(handle)!.isReady);
  if (isAnyReady()) return true;
  const { promise, resolve } = Promise.withResolvers<void>();
  const timer = setTimeout(onChange = resolve, limit);
  await promise;
  clearTimeout(timer);
  return isAnyReady();
}
