import {
  arg,
  type ClosureRunner,
  collect,
  command,
  isSequence,
  itemsOf,
  ListStream,
  locate,
  ShellError,
  shellError,
  toggle,
  type Value,
} from "../../protocol/mod.ts";

export const each = command({
  name: "each",
  description: "Run a closure on every item, and gather the results.",
  searchTerms: ["map", "loop", "iterate"],
  io: "list<any> -> list<any>, table -> list<any>, any -> any",
  required: { closure: arg("closure(any)", "What to do with each item") },
  flags: {
    "keep-empty": toggle("Keep results that are null", "k"),
    flatten: toggle("Pass on the items of each result, as they come", "f"),
  },
  examples: [
    ["Square some numbers", "[2 3 4] | each {|n| $n * $n }", "[4, 9, 16]"],
    ["Null results are dropped", "1..4 | each { if $in > 2 { $in } }", "[3, 4]"],
    ["Unless they are asked for", "[1 2] | each -k { if $in > 1 { 'big' } }", "[null, big]"],
    ["Join the results into one list", "[1 5] | each -f {|n| [$n ($n + 1)] }", "[1, 2, 5, 6]"],
  ],
  run({ closure, flags }, input, call) {
    if (input === null) return null;
    const runner = call.closure(closure);
    if (!isSequence(input)) {
      const value = collect(input);
      return runner.run(value, value);
    }
    const items = itemsOf(input);
    const results = flags.flatten
      ? ListStream.from(flattened(items, runner), items)
      : items.map((item) => runOn(runner, item));
    return flags["keep-empty"] ? results : results.map((result) => result ?? undefined);
  },
});

function runOn(runner: ClosureRunner, item: Value): Value {
  try {
    return runner.on(item);
  } catch (thrown) {
    const cause = locate(thrown, undefined);
    if (!(cause instanceof ShellError)) throw cause;
    throw shellError("eval_block_with_input", "Eval block failed with pipeline input", {
      label: "failed on an item",
      inner: [cause],
      exitCode: cause.exitCode,
    });
  }
}

function* flattened(items: ListStream, runner: ClosureRunner): Generator<Value> {
  for (const item of items) yield* itemsOf(runner.run(item, item));
}
