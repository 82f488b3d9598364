/** A worker thread's life: it takes jobs one after another, and runs their batches of items. */
import {
  type Call,
  type Closure,
  type ClosureRunner,
  type Command,
  type Environment,
  isInterrupted,
  locate,
  lowerInterrupt,
  notSupported,
  type Outputs,
  type Rec,
  type Resource,
  type Value,
} from "../../protocol/mod.ts";
import { Runner } from "../closures.ts";
import { Engine } from "../engine.ts";
import { Frame } from "../frame.ts";
import type { CommandGroup } from "../registry.ts";
import { type Outcome, runBatch, type RunItem } from "./batch.ts";
import { Imports } from "./imports.ts";
import { MainThread } from "./main_thread.ts";
import { claim, type Order, type Report, type Wiring } from "./messages.ts";
import { pack, type Packed, unpack } from "./packing.ts";
import { Pipe } from "./pipe.ts";

/** All that the items of one job have in common. */
export interface Setting {
  readonly closure: Closure;
  readonly env: Environment;
  readonly outputs: Outputs;
  readonly depth: number;
  readonly nu: Rec;
}

type Begin = Order & { kind: "begin" };

/** The engine of one job. It defines nothing and stores nothing: that is the main thread's part. */
class Job extends Engine {
  readonly #main = new MainThread((request) => this.#exchange(request));
  override readonly forward: Command["run"] = (args, input, call) =>
    this.#main.run(args, input, call, this.top.env);
  readonly imports: Imports = new Imports(this, this.#main);
  /** How long it has waited for the main thread in all. */
  waited = 0;
  #nu!: Rec;

  constructor(catalog: readonly CommandGroup[], order: Begin, private readonly worker: ItemWorker) {
    super(catalog, order.launch);
    for (const file of order.files) this.sources.files.push(file);
  }

  async prepare(order: Begin): Promise<ClosureRunner> {
    await this.imports.add(order.definitions);
    const setting = unpack<Setting>(JSON.parse(order.setting), this.imports);
    const { closure, env, outputs, depth } = setting;
    this.top.env = env;
    this.#nu = setting.nu;
    return new Runner(new Frame(this, env, outputs, depth, undefined), closure);
  }

  override get nu(): Rec {
    return this.#nu;
  }

  override resource<T>(resource: Resource<T>, call: Call): T {
    if (resource.isPerThread) return super.resource(resource, call);
    throw notSupported("running this command on a thread of `par-each`");
  }

  #exchange(request: unknown): unknown {
    const start = performance.now();
    this.worker.reports.send({ kind: "request", request: pack(request, this.imports) });
    const packed = this.worker.answers.receive();
    this.waited += performance.now() - start;
    const { result, failure } = unpack<{ result?: unknown; failure?: Error }>(packed, this.imports);
    if (failure !== undefined) throw failure;
    return result;
  }
}

export class ItemWorker {
  readonly reports: Pipe<Report>;
  readonly answers: Pipe<Packed>;
  #current: { job: Job; runner: ClosureRunner } | undefined;

  constructor(
    wiring: Wiring,
    private readonly catalog: readonly CommandGroup[],
    private readonly runItem: RunItem,
  ) {
    this.reports = new Pipe(wiring.reports, wiring.bell);
    this.answers = new Pipe(wiring.answers);
  }

  /** Orders must be given one at a time. */
  async obey(order: Order): Promise<void> {
    try {
      if (order.kind === "begin") await this.#begin(order);
      else if (order.kind === "batch") await this.#run(order);
      else this.#end();
    } catch {
      // No item of the order has run. The main thread takes them back, and runs them itself.
      this.#current?.job.close();
      this.#current = undefined;
      this.reports.send({ kind: "broken" });
    }
  }

  async #begin(order: Begin): Promise<void> {
    const job = new Job(this.catalog, order, this);
    this.#current = { job, runner: await job.prepare(order) };
    this.reports.send({ kind: "ready" });
  }

  async #run(order: Order & { kind: "batch" }): Promise<void> {
    if (this.#current === undefined) return;
    const { job, runner } = this.#current;
    if (order.definitions.length > 0) await job.imports.add(order.definitions);
    const items = unpack<Value[]>(JSON.parse(order.items), job.imports);
    if (isInterrupted() || !claim(order.claim)) return;
    job.waited = 0;
    const { count, milliseconds, ...outcome } = runBatch(items, runner, this.runItem);
    const report = (sent: Outcome) =>
      this.reports.send({
        kind: "results",
        count,
        milliseconds: milliseconds - job.waited,
        outcome: pack(sent, job.imports),
      });
    try {
      report(outcome);
    } catch (thrown) {
      report({ results: [], failure: locate(thrown, undefined) });
    }
  }

  #end(): void {
    this.#current?.job.close();
    this.#current = undefined;
    lowerInterrupt();
    this.reports.send({ kind: "ended" });
  }
}
