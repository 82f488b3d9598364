/** Keeping or skipping items for as long as a test has one outcome. */
import { arg, command, type Example, flag, itemsOf } from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";
import { checked } from "../shared/tables.ts";
import { derived } from "./streams.ts";

const testing = {
  io: "table -> table, list<any> -> list<any>",
  required: { predicate: arg("closure(any)", "The test for each item") },
};

function taking(name: string, goesOn: boolean, description: string, example: Example) {
  return command({
    name,
    description,
    ...testing,
    flags: { include: flag("int", "Keep this many more, from the item that ends the run", "i") },
    examples: [example],
    run(args, input, call) {
      const runner = call.closure(args.predicate);
      let extra = countOf(args.flags.include ?? 0, call.spanOf("include"));
      const items = itemsOf(input);
      let isOver = false;
      return derived(items, () => {
        const item = isOver && extra <= 0 ? undefined : items.pull();
        if (item === undefined) return undefined;
        isOver ||= runner.on(checked(item)) !== goesOn;
        return !isOver || extra-- > 0 ? item : undefined;
      });
    },
  });
}

function skipping(name: string, goesOn: boolean, description: string, example: Example) {
  return command({
    name,
    description,
    ...testing,
    examples: [example],
    run(args, input, call) {
      const runner = call.closure(args.predicate);
      let isOver = false;
      return itemsOf(input).filter((item) => isOver ||= runner.on(checked(item)) !== goesOn);
    },
  });
}

export const runs = [
  taking("take while", true, "Keep items from the start, for as long as they pass a test.", [
    "While the squares are small",
    "[1 2 3 4 1] | take while { $in * $in < 10 }",
    "[1, 2, 3]",
  ]),
  taking("take until", false, "Keep items from the start, up to the first that passes a test.", [
    "Keep the marker too",
    "[a end b] | take until --include 1 { $in == end }",
    "[a, end]",
  ]),
  skipping("skip while", true, "Leave out items from the start, for as long as they pass a test.", [
    "Leading zeros",
    "[0 0 7 0] | skip while { $in == 0 }",
    "[7, 0]",
  ]),
  skipping("skip until", false, "Leave out the items before the first that passes a test.", [
    "From a marker on",
    "[a begin b] | skip until { $in == begin }",
    "[begin, b]",
  ]),
];
