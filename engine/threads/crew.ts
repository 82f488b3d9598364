/** Shares items out among worker threads, and gathers their results. */
import { type Closure, type ClosureRunner, isInterrupted, type Value } from "../../protocol/mod.ts";
import { whileWaiting } from "../../system/signals.ts";
import type { EngineCall } from "../call.ts";
import { type BatchRun, runBatch, type RunItem } from "./batch.ts";
import type { Feed } from "./feed.ts";
import { type Batch, Brief, Lane } from "./lane.ts";
import { Pool } from "./pool.ts";
import { Results } from "./results.ts";

const BATCH_MS = 10;
const MOST_ITEMS_A_BATCH = 4096;
/** A worker has its next batch to hand as it finishes one. */
const QUEUE = 2;
/** While the main thread is inside an item it can't hand out more, so it hands out more first. */
const DEEP_QUEUE = 16;
/** An item quicker than this is better run here than left for a worker that is still starting. */
const START_MS = 50;
/** Threads pay only if the work is this many times the main thread's cost of carrying it. */
const LEAST_GAIN = 1.5;
/** That is judged once it has spent this long on carrying. */
const TRIAL_MS = 50;
/** How long running items get to finish, once their results are no longer wanted. */
const GRACE_MS = 250;

export interface Task {
  /** Its environment must not change while the task lasts. */
  readonly call: EngineCall;
  readonly closure: Closure;
  readonly threads: number;
  readonly keepsOrder: boolean;
  readonly runItem: RunItem;
  /** Starts a thread that runs an `ItemWorker` with the same `runItem`. */
  readonly startWorker: () => Worker;
}

export class Crew {
  readonly #pool: Pool;
  readonly #results: Results;
  readonly #lanes: Lane[] = [];
  /** Batches that were pulled from the feed, and that no thread has. */
  readonly #spare: Batch[] = [];
  #brief: Brief | undefined;
  #pulled = 0;
  /** It hands out nothing more, so that what is left is done on this thread. */
  #isWindingUp = false;
  /** How long an item takes, going by the latest. */
  #itemMs = Infinity;
  #workMs = 0;
  #carryMs = 0;

  constructor(
    private readonly task: Task,
    private readonly feed: Feed,
    private readonly runner: ClosureRunner,
  ) {
    this.#pool = task.call.resource(Pool.resource);
    this.#results = new Results(task.keepsOrder);
  }

  /** Gives work to the other threads, from inside an item that this one is running. */
  startBeside(): void {
    const others = this.task.threads - 1;
    while (this.#deal(others, DEEP_QUEUE) && !this.feed.isLive);
    // The worker that will take this thread's place had better be ready by then.
    if (this.#lanes.some((lane) => lane.load > 1)) this.#addLane();
  }

  /** Takes on an item that was pulled from the feed already. */
  add(item: Value): void {
    this.#putBack({ start: this.#pulled++, items: [item] });
  }

  /** Learns how long an item took on this thread. */
  noteItem(milliseconds: number): void {
    this.#itemMs = milliseconds;
  }

  /** The next result; `undefined` once the feed has ended, or threads have proved not to pay. */
  next(): Value | undefined {
    while (true) {
      const result = this.#results.take();
      if (result !== undefined) return result;
      whileWaiting();
      for (const lane of this.#lanes) this.#hear(lane);
      // Reading a live feed may block, so results go first.
      if (this.feed.isLive && this.#results.hasNext) continue;
      if (this.#dealRound()) continue;
      if (this.#results.hasNext || this.#fillIn()) continue;
      if (this.#isIdle && (this.feed.hasEnded || this.#isWindingUp)) return undefined;
      this.#pool.awaitReport();
    }
  }

  close(): void {
    this.#isWindingUp = true;
    for (const lane of this.#lanes) while (lane.takeBack() !== undefined);
    const deadline = performance.now() + GRACE_MS;
    while (!this.#isIdle && !isInterrupted() && performance.now() < deadline) {
      if (this.#lanes.every((lane) => lane.hear() === undefined)) this.#pool.awaitReport();
    }
    const lanes = this.#lanes.splice(0);
    for (const lane of lanes) if (!lane.isUsed) this.#pool.returnUnused(lane.thread);
    this.#pool.recall(lanes.map((lane) => lane.thread));
    this.#brief?.services.close();
  }

  get #isIdle(): boolean {
    return this.#lanes.every((lane) => lane.load === 0);
  }

  #hear(lane: Lane): void {
    const start = performance.now();
    for (let heard = lane.hear(); heard !== undefined; heard = lane.hear()) {
      this.#workMs += heard[1].milliseconds;
      this.#finish(...heard);
    }
    this.#carryMs += performance.now() - start;
    const isFutile = this.#carryMs > TRIAL_MS && this.#itemMs < BATCH_MS &&
      this.#workMs < this.#carryMs * LEAST_GAIN;
    this.#isWindingUp ||= isFutile || lane.isBroken;
    const isQuickerHere = !lane.isReady && this.#itemMs < START_MS;
    if (!lane.isBroken && !isQuickerHere) return;
    for (let batch = lane.takeBack(); batch !== undefined; batch = lane.takeBack()) {
      this.#putBack(batch);
    }
  }

  #finish({ start, items }: Batch, run: BatchRun): void {
    const { count, milliseconds } = run;
    this.#results.add(start, run);
    if (count < items.length && run.failure === undefined) {
      this.#putBack({ start: start + count, items: items.slice(count) });
    }
    const itemMs = milliseconds / count;
    this.#itemMs = this.#itemMs === Infinity ? itemMs : (this.#itemMs + itemMs) / 2;
  }

  #putBack(batch: Batch): void {
    this.#spare.push(batch);
    this.#spare.sort((a, b) => a.start - b.start);
  }

  /** Fills the workers' queues, and says whether it stopped short so as to hear from them. */
  #dealRound(): boolean {
    while (this.#deal(this.task.threads, QUEUE)) if (this.feed.isLive) return true;
    return false;
  }

  /** Gives one batch to one of at most `most` lanes, and says whether it did. */
  #deal(most: number, queue: number): boolean {
    if (this.#isWindingUp) return false;
    const isQuick = this.#itemMs < START_MS;
    let lane: Lane | undefined;
    for (const each of this.#lanes) {
      if ((each.isReady || !isQuick) && each.load < (lane?.load ?? queue)) lane = each;
    }
    const isNew = lane?.load !== 0 && this.#lanes.length < most;
    if (lane === undefined && !isNew) return false;
    const batch = isNew || lane!.load === 0 ? this.#batchForIdle() : this.#nextBatch();
    if (batch === undefined) return false;
    if (isNew) lane = this.#addLane();
    if (lane !== undefined && (lane.isReady || !isQuick) && this.#give(lane, batch)) return true;
    this.#putBack(batch);
    return false;
  }

  /** Whatever can't be sent to a worker can still be run here. */
  #attempt<T>(send: () => T): T | undefined {
    try {
      return send();
    } catch {
      this.#isWindingUp = true;
    }
  }

  #give(lane: Lane, batch: Batch): boolean {
    const start = performance.now();
    this.#attempt(() => lane.give(batch));
    this.#carryMs += performance.now() - start;
    return !this.#isWindingUp;
  }

  #addLane(): Lane | undefined {
    return this.#attempt(() => {
      const { call, closure, startWorker } = this.task;
      this.#brief ??= new Brief(call, closure);
      const lane = new Lane(this.#pool.lease(startWorker), this.#brief);
      this.#lanes.push(lane);
      return lane;
    });
  }

  /** A thread with nothing to do may take a batch that is waiting behind another's. */
  #batchForIdle(): Batch | undefined {
    const stolen = (queue: number) => {
      const longest = this.#lanes.filter(({ load }) => load > queue).sort((a, b) =>
        b.load - a.load
      );
      return longest[0]?.takeBack();
    };
    return stolen(QUEUE) ?? this.#nextBatch() ?? stolen(1);
  }

  #nextBatch(): Batch | undefined {
    const { feed } = this;
    const size = Math.min(Math.ceil(BATCH_MS / this.#itemMs), MOST_ITEMS_A_BATCH) || 1;
    const spare = this.#spare.shift();
    if (spare !== undefined) {
      const { start, items } = spare;
      if (items.length > size) this.#putBack({ start: start + size, items: items.slice(size) });
      return { start, items: items.slice(0, size) };
    }
    if (this.#isWindingUp || this.#results.isFull) return undefined;
    // If items come more slowly than they are done, none is kept waiting for the next to come.
    if (feed.isLive && feed.lastWait > this.#itemMs && !this.#isIdle) return undefined;
    const items: Value[] = [];
    do {
      const item = items.length === 0 ? feed.watchedPull() : feed.pull();
      if (item === undefined) break;
      items.push(item);
    } while (items.length < size && !feed.isLive);
    const start = this.#pulled;
    this.#pulled += items.length;
    return items.length === 0 ? undefined : { start, items };
  }

  /** Runs a batch here, in the place of a worker that can't yet, and says whether it did. */
  #fillIn(): boolean {
    const isWanted = this.#isWindingUp
      ? this.#isIdle
      : this.#itemMs < START_MS && this.#lanes.some((lane) => !lane.isReady && lane.load === 0);
    const batch = isWanted ? this.#nextBatch() : undefined;
    if (batch === undefined) return false;
    this.#finish(batch, runBatch(batch.items, this.runner, this.task.runItem));
    return true;
  }
}
