/** The worker threads of one engine. They are started when first wanted, and kept for reuse. */
import { raiseInterrupt, type Resource } from "../../protocol/mod.ts";
import { INTERRUPT_CHECK_MS } from "../../system/signals.ts";
import type { Order, Report, Wiring } from "./messages.ts";
import type { Packed } from "./packing.ts";
import { type Bell, newCell, Pipe } from "./pipe.ts";

/** How long a worker may take to stop, which includes ending its children. */
const STOP_MS = 2000;

export class Thread {
  readonly reports = new Pipe<Report>();
  readonly answers = new Pipe<Packed>();
  readonly #interruptFlag = newCell();

  constructor(private readonly worker: Worker, bell: Bell) {
    // Its silence is noticed and made up for; unheard, the event would end the process.
    worker.onerror = (event) => event.preventDefault();
    const [reports, answers] = [this.reports.memory, this.answers.memory];
    const wiring: Wiring = { interruptFlag: this.#interruptFlag, bell, reports, answers };
    worker.postMessage(wiring);
  }

  order(order: Order): void {
    this.worker.postMessage(order);
  }

  interrupt(): void {
    raiseInterrupt(this.#interruptFlag);
  }

  /** Discards its reports up to the end of its job, and says whether that has come. */
  hasEnded(): boolean {
    while (this.reports.hasMessage) if (this.reports.receive().kind === "ended") return true;
    return false;
  }

  terminate(): void {
    this.worker.terminate();
  }
}

export class Pool {
  static readonly resource: Resource<Pool> = {
    open: () => new Pool(),
    close: (pool) => pool.#close(),
  };

  readonly #bell = newCell();
  #rings = 0;
  readonly #idle: Thread[] = [];
  /** Told to end their job, with nothing of it running, but not yet heard to have done so. */
  readonly #ending = new Set<Thread>();
  readonly #leased = new Set<Thread>();

  lease(start: () => Worker): Thread {
    for (const thread of this.#ending) {
      if (thread.hasEnded() && this.#ending.delete(thread)) this.#idle.push(thread);
    }
    const thread = this.#idle.pop() ?? new Thread(start(), this.#bell);
    this.#leased.add(thread);
    return thread;
  }

  /** Takes back a thread that has run nothing, without waiting for it to finish starting. */
  returnUnused(thread: Thread): void {
    if (!this.#leased.delete(thread)) return;
    thread.order({ kind: "end" });
    this.#ending.add(thread);
  }

  /** Stops whatever the threads are running, and waits until they have ended their children. */
  recall(threads: readonly Thread[]): void {
    const waiting = new Set(threads.filter((thread) => this.#leased.delete(thread)));
    for (const thread of waiting) {
      thread.interrupt();
      thread.order({ kind: "end" });
    }
    for (const deadline = performance.now() + STOP_MS; performance.now() < deadline;) {
      for (const thread of waiting) {
        if (thread.hasEnded() && waiting.delete(thread)) this.#idle.push(thread);
      }
      if (waiting.size === 0) return;
      this.awaitReport();
    }
    for (const thread of waiting) thread.terminate();
  }

  /** Waits a moment, unless some thread has reported since the last wait. */
  awaitReport(): void {
    Atomics.wait(this.#bell, 0, this.#rings, INTERRUPT_CHECK_MS);
    this.#rings = Atomics.load(this.#bell, 0);
  }

  #close(): void {
    this.recall([...this.#leased]);
    for (const thread of [...this.#idle.splice(0), ...this.#ending]) thread.terminate();
    this.#ending.clear();
  }
}
