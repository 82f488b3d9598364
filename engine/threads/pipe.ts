/** A one-way queue of messages in shared memory, for threads that never see their event loop. */
import { checkInterrupt } from "../../protocol/mod.ts";
import { INTERRUPT_CHECK_MS } from "../../system/signals.ts";

/** A power of two, so that positions stay right when the counters wrap round. */
const CAPACITY = 1 << 20;
const HEADER_BYTES = 8;
const [WRITTEN, READ] = [0, 1];

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** A counter that one thread sleeps on, to wait for any of several pipes. */
export type Bell = Int32Array<SharedArrayBuffer>;

export function newCell(): Int32Array<SharedArrayBuffer> {
  return new Int32Array(new SharedArrayBuffer(4));
}

/** One thread sends and one receives. A message is anything that JSON can hold, of any size. */
export class Pipe<Message> {
  readonly #counters: Int32Array<SharedArrayBuffer>;
  readonly #ring: Uint8Array;

  constructor(
    readonly memory = new SharedArrayBuffer(HEADER_BYTES + CAPACITY),
    private readonly bell?: Bell,
  ) {
    this.#counters = new Int32Array(memory, 0, 2);
    this.#ring = new Uint8Array(memory, HEADER_BYTES);
  }

  /** Waits only while the pipe is full. */
  send(message: Message): void {
    const body = encoder.encode(JSON.stringify(message));
    this.#write(new Uint8Array(Uint32Array.of(body.length).buffer));
    this.#write(body);
  }

  get hasMessage(): boolean {
    return Atomics.load(this.#counters, WRITTEN) !== this.#counters[READ];
  }

  /** An interrupt ends the wait for a message, but never cuts one in two. */
  receive(): Message {
    while (!this.hasMessage) {
      checkInterrupt();
      Atomics.wait(this.#counters, WRITTEN, this.#counters[READ]!, INTERRUPT_CHECK_MS);
    }
    const [length] = new Uint32Array(this.#read(4).buffer);
    return JSON.parse(decoder.decode(this.#read(length!)));
  }

  #write(bytes: Uint8Array): void {
    while (bytes.length > 0) {
      const [written, read] = [this.#counters[WRITTEN]!, Atomics.load(this.#counters, READ)];
      const at = written & (CAPACITY - 1);
      const count = Math.min(bytes.length, CAPACITY - ((written - read) | 0), CAPACITY - at);
      if (count === 0) {
        Atomics.wait(this.#counters, READ, read);
        continue;
      }
      this.#ring.set(bytes.subarray(0, count), at);
      bytes = bytes.subarray(count);
      advance(this.#counters, WRITTEN, count);
      if (this.bell !== undefined) advance(this.bell, 0, 1);
    }
  }

  #read(length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    for (let done = 0; done < length;) {
      const [written, read] = [Atomics.load(this.#counters, WRITTEN), this.#counters[READ]!];
      const at = read & (CAPACITY - 1);
      const count = Math.min(length - done, (written - read) | 0, CAPACITY - at);
      if (count === 0) {
        Atomics.wait(this.#counters, WRITTEN, written);
        continue;
      }
      bytes.set(this.#ring.subarray(at, at + count), done);
      done += count;
      advance(this.#counters, READ, count);
    }
    return bytes;
  }
}

function advance(counters: Int32Array<SharedArrayBuffer>, index: number, count: number): void {
  Atomics.add(counters, index, count);
  Atomics.notify(counters, index);
}
