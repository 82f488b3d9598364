/** The entry of a thread that `par-each` starts. It may import only types: see `interruptFlag`. */
import type { Order, Wiring } from "../../../engine/threads/messages.ts";
import type { ItemWorker } from "../../../engine/threads/worker.ts";

async function start(wiring: Wiring): Promise<ItemWorker> {
  Object.assign(globalThis, { givenInterruptFlag: wiring.interruptFlag });
  Error.stackTraceLimit = 0;
  return (await import("./thread.ts")).itemWorker(wiring);
}

let worker: Promise<ItemWorker> | undefined;

addEventListener("message", (event) => {
  const { data } = event as MessageEvent<Wiring & Order>;
  worker = worker?.then((started) => started.obey(data).then(() => started)) ?? start(data);
});
