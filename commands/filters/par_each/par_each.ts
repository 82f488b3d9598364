import {
  arg,
  ByteStream,
  command,
  flag,
  isSequence,
  itemsOf,
  toggle,
} from "../../../protocol/mod.ts";
import { countOf } from "../../shared/counts.ts";
import { chunksOf, runOn } from "../each.ts";

export const parEach = command({
  name: "par-each",
  description: "Run a closure on every item, in no promised order, and gather the results.",
  details: "The closures run one after another on one thread, so the results keep their order.",
  searchTerms: ["parallel", "map"],
  io: "list<any> -> list<any>, table -> list<any>, any -> any",
  required: { closure: arg("closure(any)", "What to do with each item") },
  flags: {
    threads: flag("int", "The most threads to use", "t"),
    "keep-order": toggle("Give the results in the order of the items", "k"),
  },
  examples: [["Keep the order", "[2 3 4] | par-each -k {|n| $n * $n }", "[4, 9, 16]"]],
  run({ closure, flags }, input, call) {
    countOf(flags.threads ?? 0, call.spanOf("threads"));
    const runner = call.closure(closure);
    if (!isSequence(input) && !(input instanceof ByteStream)) return runner.run(input, input);
    const items = input instanceof ByteStream ? chunksOf(input) : itemsOf(input);
    return items.map((item) => runOn(runner, item) ?? undefined);
  },
});
