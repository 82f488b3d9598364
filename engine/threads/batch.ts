import { type ClosureRunner, type List, locate, type Value } from "../../protocol/mod.ts";

/** Gives one item's result, or null to drop it. Every thread must be given the same function. */
export type RunItem = (runner: ClosureRunner, item: Value) => Value;

export interface Outcome {
  readonly results: List;
  /** What the item after those threw. */
  readonly failure?: Error;
}

export interface BatchRun extends Outcome {
  readonly count: number;
  readonly milliseconds: number;
}

/** Items that prove slower than was thought are given back, to be shared out more finely. */
const LONGEST_BATCH_MS = 50;

/** Runs items until one fails or the time is up. */
export function runBatch(items: List, runner: ClosureRunner, runItem: RunItem): BatchRun {
  const start = performance.now();
  const results: Value[] = [];
  let count = 0;
  let failure: Error | undefined;
  try {
    do {
      const result = runItem(runner, items[count++]!);
      if (result !== null) results.push(result);
    } while (count < items.length && performance.now() - start < LONGEST_BATCH_MS);
  } catch (thrown) {
    failure = locate(thrown, undefined);
  }
  return { results, failure, count, milliseconds: performance.now() - start };
}
