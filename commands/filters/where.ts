import {
  arg,
  type Call,
  Closure,
  command,
  itemsOf,
  type PipelineData,
  type Value,
} from "../../protocol/mod.ts";
import { checked } from "../shared/tables.ts";

/** A test of items. Only `true` passes; a condition that gives a closure stands for that closure. */
export function predicate(closure: Closure, call: Call): (item: Value) => boolean {
  const runner = call.closure(closure);
  return (item) => {
    const verdict = runner.on(checked(item));
    if (typeof verdict === "boolean") return verdict;
    return verdict instanceof Closure && call.closure(verdict).on(item) === true;
  };
}

const condition = "oneof<condition, closure(any)>";

export const where = command({
  name: "where",
  description: "Keep the items for which a condition holds.",
  details: "In a condition, a bare column name stands for that cell, and `$it` for the whole item.",
  searchTerms: ["filter", "find", "search"],
  io: "list<any> -> list<any>, table -> table, range -> any",
  required: { condition: arg(condition, "A condition on each row, or a closure") },
  examples: [
    ["By a column", "[[pet legs]; [hen 2] [cat 4]] | where legs > 2", "[[pet legs]; [cat 4]]"],
    ["By the whole item", "1..6 | where $it mod 3 == 0", "[3, 6]"],
    ["With a closure", "[a b a] | where {|letter| $letter != a }", "[b]"],
  ],
  run: ({ condition }, input, call) => itemsOf(input).filter(predicate(condition, call)),
});

export const filter = command({
  name: "filter",
  description: "Keep the items for which a closure gives true; an older name for `where`.",
  io: "list<any> -> list<any>, range -> list<any>",
  required: { closure: arg("closure(any)", "The test for each item") },
  examples: [["Keep the negative ones", "[3 -1 -4] | filter { $in < 0 }", "[-1, -4]"]],
  run: ({ closure }, input, call) => itemsOf(input).filter(predicate(closure, call)),
});

function someItem(input: PipelineData, test: (item: Value) => boolean, verdict: boolean): boolean {
  const matches = itemsOf(input).filter((item) => test(item) === verdict);
  try {
    return matches.pull() !== undefined;
  } finally {
    matches.close();
  }
}

export const any = command({
  name: "any",
  description: "Tell whether a condition holds for at least one item.",
  searchTerms: ["some", "or"],
  io: "list<any> -> bool",
  required: { predicate: arg(condition, "A condition on each row, or a closure") },
  examples: [["It stops at the first that passes", "[1 5 2] | any { $in > 3 }", "true"]],
  run: (args, input, call) => someItem(input, predicate(args.predicate, call), true),
});

export const all = command({
  name: "all",
  description: "Tell whether a condition holds for every item.",
  searchTerms: ["every", "and"],
  io: "list<any> -> bool",
  required: { predicate: arg(condition, "A condition on each row, or a closure") },
  examples: [["Check a column", "[[age]; [31] [17]] | all {|row| $row.age >= 18 }", "false"]],
  run: (args, input, call) => !someItem(input, predicate(args.predicate, call), false),
});
