/** One worker's part in one job, as the main thread sees it. */
import { type Closure, type List, locate } from "../../protocol/mod.ts";
import type { EngineCall } from "../call.ts";
import type { BatchRun, Outcome } from "./batch.ts";
import { Exports } from "./exports.ts";
import { claim, type Definition } from "./messages.ts";
import { pack, type Packed, unpack } from "./packing.ts";
import { newCell } from "./pipe.ts";
import type { Thread } from "./pool.ts";
import { Services } from "./services.ts";
import type { Setting } from "./worker.ts";

/** A worker that has not loaded in this long never will. */
const SILENCE_MS = 60_000;

export interface Batch {
  /** Its first item's place in the input. */
  readonly start: number;
  readonly items: List;
}

/** What all the lanes of a job share. */
export class Brief {
  readonly exports: Exports;
  readonly services: Services;
  readonly setting: string;

  /** Throws if the closure holds something that can't be sent. */
  constructor(readonly call: EngineCall, closure: Closure) {
    const { engine, env, frame: { outputs, depth } } = call;
    const setting: Setting = { closure, env, outputs, depth, nu: engine.nu };
    this.exports = new Exports(engine);
    this.services = new Services(engine, env);
    this.setting = JSON.stringify(pack(setting, this.exports));
    this.exports.definitionsAfter(0);
  }
}

export class Lane {
  /** The batches that it has been given and has not reported on, oldest first. */
  readonly #queue: { batch: Batch; claim: Int32Array<SharedArrayBuffer> }[] = [];
  readonly #begun = performance.now();
  #definitionCount = 0;
  #state: "starting" | "ready" | "broken" = "starting";
  #hasRun = false;

  constructor(readonly thread: Thread, private readonly brief: Brief) {
    const { setting, call: { launch, sources: { files } } } = brief;
    thread.order({ kind: "begin", definitions: this.#news(), setting, launch, files });
  }

  get load(): number {
    return this.#queue.length;
  }

  get isReady(): boolean {
    return this.#state === "ready";
  }

  get isBroken(): boolean {
    return this.#state === "broken" ||
      this.#state === "starting" && performance.now() - this.#begun > SILENCE_MS;
  }

  /** Whether it may have run any item, and so may have children to end. */
  get isUsed(): boolean {
    return this.#hasRun || this.load > 0;
  }

  /** Throws if the items can't be sent. */
  give(batch: Batch): void {
    const items = JSON.stringify(pack(batch.items, this.brief.exports));
    const cell = newCell();
    this.thread.order({ kind: "batch", definitions: this.#news(), items, claim: cell });
    this.#queue.push({ batch, claim: cell });
  }

  /** Takes back its newest batch, unless it has started on that. */
  takeBack(): Batch | undefined {
    const last = this.#queue.at(-1);
    return last !== undefined && claim(last.claim) ? this.#queue.pop()!.batch : undefined;
  }

  /** Serves its requests so far, and gives the next batch that it has finished, if there is one. */
  hear(): [Batch, BatchRun] | undefined {
    while (this.thread.reports.hasMessage) {
      const report = this.thread.reports.receive();
      if (report.kind === "request") this.thread.answers.send(this.#answer(report.request));
      else if (report.kind === "results") {
        this.#hasRun = true;
        const { count, milliseconds } = report;
        const outcome = unpack<Outcome>(report.outcome, this.brief.exports);
        return [this.#queue.shift()!.batch, { ...outcome, count, milliseconds }];
      } else this.#state = report.kind === "ready" ? "ready" : "broken";
    }
  }

  #answer(request: Packed): Packed {
    const { exports, services } = this.brief;
    try {
      const [name, ...args] = unpack<[keyof Services, ...unknown[]]>(request, exports);
      return pack({ result: Reflect.apply(services[name], services, args) }, exports);
    } catch (thrown) {
      return pack({ failure: locate(thrown, undefined) }, exports);
    }
  }

  #news(): Definition[] {
    const definitions = this.brief.exports.definitionsAfter(this.#definitionCount);
    this.#definitionCount += definitions.length;
    return definitions;
  }
}
