import { ShellError } from "../../protocol/error.ts";
import type { Value } from "../../protocol/value.ts";
import type { StreamKind } from "../../protocol/wire/header.ts";
import { SendWindow } from "../../protocol/wire/send_window.ts";

/** Lets one task sleep until another has news for it. */
class Wakeup {
  #wake: (() => void) | undefined;

  wait(): Promise<void> {
    return new Promise((resolve) => this.#wake = resolve);
  }

  notify(): void {
    this.#wake?.();
    this.#wake = undefined;
  }
}

/** A stream from the shell. An error among its items is thrown, so that none is taken for data. */
export class IncomingStream implements AsyncIterableIterator<Value> {
  readonly #wakeup = new Wakeup();
  #arrived: Value[] = [];
  /** The oldest items, last first. */
  #ready: Value[] = [];
  #hasEnded = false;
  #isDropped = false;
  #failure: ShellError | undefined;

  constructor(
    readonly kind: StreamKind,
    private readonly peer: { acknowledge(): void; drop(): void },
  ) {}

  push(item: Value): void {
    if (!this.#isDropped) this.#arrived.push(item);
    this.#wakeup.notify();
  }

  end(): void {
    this.#hasEnded = true;
    this.#wakeup.notify();
  }

  /** Whoever still reads gets `failure`: a stream cut short must not look like one that ended. */
  drop(failure?: ShellError): void {
    if (this.#isDropped) return;
    this.#isDropped = true;
    this.#failure = failure;
    [this.#arrived, this.#ready] = [[], []];
    this.peer.drop();
    this.#wakeup.notify();
  }

  async next(): Promise<IteratorResult<Value>> {
    while (this.#ready.length === 0) {
      if (this.#failure !== undefined) throw this.#failure;
      if (this.#arrived.length > 0) [this.#ready, this.#arrived] = [this.#arrived.reverse(), []];
      else if (this.#hasEnded || this.#isDropped) return this.return();
      else await this.#wakeup.wait();
    }
    const value = this.#ready.pop()!;
    this.peer.acknowledge();
    if (!(value instanceof ShellError)) return { done: false, value };
    this.drop(value);
    throw value;
  }

  return(): Promise<IteratorResult<Value>> {
    this.drop();
    return Promise.resolve({ done: true, value: undefined });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

/** The sender's side of a stream to the shell. */
export class OutgoingStream {
  readonly window = new SendWindow();
  readonly #wakeup = new Wakeup();
  /** The shell wants no more, or `End` has been sent. */
  isOver = false;

  constructor(readonly id: number, private readonly onFinish: (error?: ShellError) => void) {}

  acknowledged(): void {
    this.window.acknowledged();
    this.#wakeup.notify();
  }

  async room(): Promise<void> {
    while (!this.window.isOpen && !this.isOver) await this.#wakeup.wait();
  }

  finish(error?: ShellError): void {
    if (this.isOver) return;
    this.isOver = true;
    this.#wakeup.notify();
    this.onFinish(error);
  }
}
