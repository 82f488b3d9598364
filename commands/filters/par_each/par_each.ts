import { EngineCall, internals } from "../../../engine/call.ts";
import { parallelMap } from "../../../engine/threads/parallel_map.ts";
import {
  arg,
  ByteStream,
  command,
  flag,
  isSequence,
  itemsOf,
  Stream,
  toggle,
} from "../../../protocol/mod.ts";
import { countOf } from "../../shared/counts.ts";
import { chunksOf, runOn } from "../each.ts";

/** Each thread has a JavaScript heap of its own, of some tens of megabytes. */
const MOST_THREADS = 64;

/** Never called. From a URL, it has Deno fetch the worker's files before this thread can block. */
const _prefetch = () => import("./par_each_worker.ts");

export const parEach = command({
  name: "par-each",
  description: "Run a closure on several items at once, and gather the results as they come.",
  details: `Threads are started only once the items have taken some 25 ms, so small jobs cost what \
\`each\` does. There is one for each core unless --threads says otherwise, and at most \
${MOST_THREADS}. Each gets its own copy of the variables that the closure uses. On those threads, \
a nested \`par-each\` runs its items one after another.

Commands that use a database, a plugin or the keyboard, such as \`kv set\`, run one at a time on the \
main thread, once their whole input is there. Other items may get a turn between two of them, so \
change a stored value with \`kv update\`, not with \`kv get\` and then \`kv set\`. They can't give \
a thread a closure that it has not seen.

When an item fails, or no more results are wanted, items that are running get a quarter of a second \
to finish and are then stopped. While the input is slow to give its next item, finished results wait.`,
  searchTerms: ["parallel", "map", "threads"],
  io: "list<any> -> list<any>, table -> list<any>, any -> any",
  required: { closure: arg("closure(any)", "What to do with each item") },
  flags: {
    threads: flag("int", "The most items to run at once", "t"),
    "keep-order": toggle("Give the results in the order of the items", "k"),
  },
  examples: [
    ["Keep the order", "[2 3 4] | par-each -k {|n| $n * $n }", "[4, 9, 16]"],
    ["Wait for several things at once", "1..3 | par-each -t 3 { sleep 5ms; 1 } | math sum", "3"],
  ],
  run({ closure, flags }, input, call) {
    const threads = countOf(flags.threads ?? 0, call.spanOf("threads"));
    const isBytes = typeof input === "string" || input instanceof Uint8Array;
    if (!isSequence(input) && !isBytes && !(input instanceof ByteStream)) {
      return call.closure(closure).run(input, input);
    }
    const items = input instanceof ByteStream ? chunksOf(input) : itemsOf(input);
    const { frame, outputs, site } = internals(call);
    return parallelMap(items, input instanceof Stream, {
      call: new EngineCall(frame.enterClosure(frame.env, frame.outputs), outputs, site),
      closure,
      threads: Math.min(threads || navigator.hardwareConcurrency, MOST_THREADS),
      keepsOrder: flags["keep-order"],
      runItem: runOn,
      startWorker: () =>
        new Worker(new URL("./par_each_worker.ts", import.meta.url), { type: "module" }),
    });
  },
});
