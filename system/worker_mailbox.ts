/** The shared memory through which the I/O worker answers a thread that is blocked waiting. */

/** The most bytes that one answer carries. */
export const MAILBOX_BYTES = 1024 * 1024;
const HEADER_BYTES = 8;
const [EMPTY, BYTES, JSON_TEXT, FAILURE] = [0, 1, 2, 3];

/** An error as plain data, to be thrown again on the other thread. */
export function describeFailure(thrown: unknown): { name: string; message: string } {
  if (!(thrown instanceof Error)) return { name: "Error", message: String(thrown) };
  const cause = thrown.cause instanceof Error ? `: ${thrown.cause.message}` : "";
  return { name: thrown.name, message: thrown.message + cause };
}

export class Mailbox {
  /** The kind of the answer that is waiting, and its length. */
  readonly #header: Int32Array<SharedArrayBuffer>;
  readonly #body: Uint8Array;

  constructor(readonly memory = new SharedArrayBuffer(HEADER_BYTES + MAILBOX_BYTES)) {
    this.#header = new Int32Array(memory, 0, 2);
    this.#body = new Uint8Array(memory, HEADER_BYTES);
  }

  /** Takes bytes, or anything that JSON can hold. */
  answer(result: unknown): void {
    if (result instanceof Uint8Array) this.#post(BYTES, result);
    else this.#post(JSON_TEXT, new TextEncoder().encode(JSON.stringify({ result })));
  }

  fail(thrown: unknown): void {
    this.#post(FAILURE, new TextEncoder().encode(JSON.stringify(describeFailure(thrown))));
  }

  #post(kind: number, bytes: Uint8Array): void {
    this.#body.set(bytes);
    this.#header[1] = bytes.length;
    Atomics.store(this.#header, 0, kind);
    Atomics.notify(this.#header, 0);
  }

  /** Says whether an answer came in time. */
  awaitAnswer(milliseconds: number): boolean {
    // A wake-up can be the late one for an answer that was already taken.
    while (Atomics.load(this.#header, 0) === EMPTY) {
      if (Atomics.wait(this.#header, 0, EMPTY, milliseconds) === "timed-out") return false;
    }
    return true;
  }

  take(): unknown {
    const bytes = this.#body.slice(0, this.#header[1]);
    const kind = Atomics.exchange(this.#header, 0, EMPTY);
    if (kind === BYTES) return bytes;
    const message = JSON.parse(new TextDecoder().decode(bytes));
    if (kind === FAILURE) throw Object.assign(new Error(), message);
    return message.result;
  }
}
