/** Maps items through a closure: on this thread at first, and on others once that would pay. */
import {
  clearAlarm,
  type ClosureRunner,
  isMainThread,
  ListStream,
  locate,
  setAlarm,
  type Value,
} from "../../protocol/mod.ts";
import { watchInterrupts } from "../../system/signals.ts";
import { Crew, type Task } from "./crew.ts";
import { Feed } from "./feed.ts";
import { type Survey, survey } from "./survey.ts";

/** Threads are brought in once this much time has gone on items that are worth sending. */
const PATIENCE_MS = 25;
const LEAST_ITEM_MS = 0.01;
/** Each call that is handed to the main thread costs a round trip, and a wait for its turn. */
const LEAST_FORWARDING_ITEM_MS = 5;
/** Reading the clock costs more than a cheap item, so among those only a few are timed. */
const STRIDE = 512;

export function parallelMap(items: ListStream, isStream: boolean, task: Task): ListStream {
  const runner = task.call.closure(task.closure);
  if (task.threads > 1 && isMainThread) return new ParallelMap(items, isStream, task, runner);
  return items.map((item) => task.runItem(runner, item) ?? undefined);
}

class ParallelMap extends ListStream {
  readonly #feed: Feed;
  readonly #survey: Survey;
  #crew: Crew | undefined;
  /** How many of the coming items go untimed, or else are each timed. */
  #untimed = 0;
  #toTime = STRIDE / 8;
  #strideStart = performance.now();
  #isFirst = true;
  /** The time that items have lately taken beyond the least that is worth sending. */
  #heavyMs = 0;
  #patienceMs = PATIENCE_MS;

  constructor(
    private readonly source: ListStream,
    isStream: boolean,
    private readonly task: Task,
    private readonly runner: ClosureRunner,
  ) {
    super();
    this.metadata = source.metadata;
    this.#feed = new Feed(source, isStream);
    this.#survey = survey(task.closure);
  }

  pull(): Value | undefined {
    try {
      while (true) {
        let result: Value | undefined;
        if (this.#untimed > 0) {
          this.#untimed--;
          const item = this.source.pull();
          if (item === undefined) return undefined;
          result = this.task.runItem(this.runner, item);
        } else result = this.#crew === undefined ? this.#timed() : this.#fromCrew(this.#crew);
        if (result !== null) return result;
      }
    } catch (thrown) {
      this.#dismiss();
      throw locate(thrown, this.span);
    }
  }

  close(): void {
    try {
      this.#dismiss();
    } finally {
      this.source.close();
    }
  }

  #fromCrew(crew: Crew): Value {
    const result = crew.next();
    if (result !== undefined) return result;
    this.#dismiss();
    this.#patienceMs *= 8;
    this.#heavyMs = 0;
    return null;
  }

  #timed(): Value | undefined {
    const feed = this.#feed;
    const item = feed.watchedPull();
    if (item === undefined) {
      if (feed.failure !== undefined) throw feed.failure;
      return undefined;
    }
    const { waits, forwards } = this.#survey;
    const isFirst = this.#isFirst;
    this.#isFirst = false;
    // From inside an item, this thread could neither serve workers nor safely wait for input.
    const canRing = !forwards && !feed.isLive;
    if (isFirst && waits && !canRing) {
      this.#hire().add(item);
      return null;
    }
    if (canRing && this.#toTime > 0) setAlarm(this.#ring, this.#patienceMs);
    const start = performance.now();
    try {
      return this.task.runItem(this.runner, item);
    } finally {
      clearAlarm(this.#ring);
      // The first call of a command such as `kv set` opens its store, which says nothing of the rest.
      if (!isFirst || !forwards) this.#weigh(performance.now() - start);
    }
  }

  readonly #ring = () => this.#hire().startBeside();

  #weigh(milliseconds: number): void {
    if (this.#crew !== undefined) return this.#crew.noteItem(milliseconds);
    const { waits, forwards } = this.#survey;
    const least = forwards && !waits ? LEAST_FORWARDING_ITEM_MS : LEAST_ITEM_MS;
    // One slow item is not enough, for it may be a pause of the machine's. A long one rings anyway.
    const excess = Math.min(milliseconds - least, this.#patienceMs * 0.6);
    this.#heavyMs = Math.max(this.#heavyMs + excess, 0);
    if (this.#heavyMs > this.#patienceMs) this.#hire().noteItem(milliseconds);
    else if (--this.#toTime <= 0) this.#endStride();
  }

  /** Goes on untimed only if the whole pipeline has been quick, so that rare slow items are seen. */
  #endStride(): void {
    const now = performance.now();
    const wasQuick = now - this.#strideStart < STRIDE * LEAST_ITEM_MS;
    this.#strideStart = now;
    if (wasQuick) this.#untimed = STRIDE;
    else this.#toTime = STRIDE;
  }

  #hire(): Crew {
    // Ctrl-C must not end the process before its workers have ended their children.
    if (this.#survey.waits) watchInterrupts();
    return this.#crew = new Crew(this.task, this.#feed, this.runner);
  }

  #dismiss(): void {
    const crew = this.#crew;
    this.#crew = undefined;
    crew?.close();
  }
}
