import type { Value } from "../../protocol/mod.ts";
import type { BatchRun } from "./batch.ts";

/** The most batches that may wait for an earlier one, which bounds memory on endless input. */
const MOST_HELD = 4096;

/** The results of batches, given out one at a time: as they came, or in the order of the items. */
export class Results {
  readonly #held = new Map<number, BatchRun>();
  readonly #due: BatchRun[] = [];
  #nextStart = 0;
  #index = 0;
  #hasFailure = false;

  constructor(private readonly keepsOrder: boolean) {}

  /** Whether starting more items would be of no use for now. */
  get isFull(): boolean {
    return this.#hasFailure || this.#held.size >= MOST_HELD;
  }

  get hasNext(): boolean {
    return this.#due.length > 0;
  }

  add(start: number, run: BatchRun): void {
    this.#hasFailure ||= run.failure !== undefined;
    this.#held.set(this.keepsOrder ? start : this.#nextStart, run);
    for (let next; (next = this.#held.get(this.#nextStart)) !== undefined;) {
      this.#held.delete(this.#nextStart);
      this.#nextStart += next.count;
      this.#due.push(next);
    }
  }

  /** Throws an item's failure when its turn comes. */
  take(): Value | undefined {
    for (let run; (run = this.#due[0]) !== undefined; this.#due.shift(), this.#index = 0) {
      if (this.#index < run.results.length) return run.results[this.#index++];
      if (run.failure !== undefined) throw run.failure;
    }
  }
}
