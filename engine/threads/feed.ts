import { type ListStream, locate, type Value } from "../../protocol/mod.ts";
import { chores } from "../../system/signals.ts";

/** A pull that takes longer than this has waited for something. */
const SLOW_PULL_MS = 25;

/** The items of a job. A failure to make one is held back until those before it are done with. */
export class Feed {
  hasEnded = false;
  failure: Error | undefined;
  /** It has been seen to wait for an item, as a program's output does, so may do so for ever. */
  isLive = false;
  /** How long the last item took to come, if that was watched. */
  lastWait = 0;

  constructor(readonly source: ListStream, private readonly isStream: boolean) {}

  pull(): Value | undefined {
    if (this.hasEnded) return undefined;
    try {
      const item = this.source.pull();
      if (item !== undefined) return item;
    } catch (thrown) {
      this.failure = locate(thrown, undefined);
    }
    this.hasEnded = true;
  }

  /** Pulls, and notes whether that meant waiting. */
  watchedPull(): Value | undefined {
    if (!this.isStream) return this.pull();
    const start = performance.now();
    chores.add(this.#noteWait);
    const item = this.pull();
    chores.delete(this.#noteWait);
    this.lastWait = performance.now() - start;
    this.isLive ||= this.lastWait > SLOW_PULL_MS;
    return item;
  }

  readonly #noteWait = () => {
    this.isLive = true;
  };
}
