import { arg, command, flag, itemsOf, shellError } from "../../protocol/mod.ts";
import { checked } from "../shared/tables.ts";

export const reduce = command({
  name: "reduce",
  description: "Combine all the items into one value.",
  searchTerms: ["fold", "accumulate"],
  io: "list<any> -> any, table -> any, range -> any",
  required: {
    closure: arg("closure(any, any)", "Given an item and the result so far, which is also $in"),
  },
  flags: { fold: flag("any", "What to start from, if not the first item", "f") },
  examples: [
    ["A product", "1..5 | reduce {|n, product| $product * $n }", "120"],
    ["Build a record", "[a b] | reduce -f {} {|key| upsert $key 0 }", "{a: 0, b: 0}"],
  ],
  run({ closure, flags }, input, call) {
    const runner = call.closure(closure);
    let result = flags.fold;
    itemsOf(input).forEach((item) => {
      checked(item);
      result = result === undefined ? item : runner.fold(item, result);
    });
    if (result !== undefined) return result;
    throw shellError("error", "Expected input", {
      label: "there are no items to combine",
      help: "Give a starting value with --fold.",
    });
  },
});
