import {
  arg,
  baseOf,
  ByteStream,
  type ClosureRunner,
  collect,
  command,
  concatBytes,
  CustomValue,
  decodeUtf8,
  isList,
  isSequence,
  itemsOf,
  ListStream,
  locate,
  Rec,
  ShellError,
  shellError,
  toggle,
  unsupportedInput,
  type Value,
  wholeCharactersLength,
} from "../../protocol/mod.ts";
import { derived } from "./streams.ts";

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
    const data = input instanceof CustomValue ? iterableOf(input) : input;
    if (!isSequence(data) && !(data instanceof ByteStream)) return runner.run(data, data);
    const items = data instanceof ByteStream ? chunksOf(data) : itemsOf(data);
    const keepsEmpty = flags["keep-empty"];
    if (flags.flatten) {
      const results = ListStream.from(flattened(items, runner), items);
      return keepsEmpty ? results : results.filter((result) => result !== null);
    }
    return items.map((item) => {
      const result = runOn(runner, item);
      return result === null && !keepsEmpty ? undefined : result;
    });
  },
});

export const eachWhile = command({
  name: "each while",
  description: "Run a closure on each item, until it gives null.",
  io: "list<any> -> list<any>",
  required: { closure: arg("closure(any)", "What to do with each item") },
  examples: [[
    "Stop at a negative",
    "[4 9 -1 3] | each while { if $in > 0 { $in + 1 } }",
    "[5, 10]",
  ]],
  run({ closure }, input, call) {
    const runner = call.closure(closure);
    const items = itemsOf(input);
    return derived(items, () => {
      const item = items.pull();
      return item === undefined ? undefined : runOn(runner, item) ?? undefined;
    });
  },
});

export const items = command({
  name: "items",
  description: "Run a closure on the name and value of each field of a record.",
  searchTerms: ["entries", "pairs"],
  io: "record -> any",
  required: { closure: arg("closure(any, any)", "Given a name and its value") },
  examples: [["Spell out pairs", "{x: 3} | items {|k, v| $'($k)=($v)' }", "['x=3']"]],
  run({ closure }, input, call) {
    const record = baseOf(collect(input));
    if (!(record instanceof Rec)) throw unsupportedInput(record, "a record");
    const runner = call.closure(closure);
    let index = 0;
    return itemsOf(record.keys).map((key) => {
      try {
        return collect(runner.run(null, key, record.values[index++]!));
      } catch (thrown) {
        throw failureOnItem(thrown);
      }
    });
  },
});

/** Runs the closure on one item of many, and says so if it fails. */
export function runOn(runner: ClosureRunner, item: Value): Value {
  try {
    if (item instanceof ShellError) throw item;
    return runner.on(item);
  } catch (thrown) {
    throw failureOnItem(thrown);
  }
}

function failureOnItem(thrown: unknown): Error {
  const cause = locate(thrown, undefined);
  if (!(cause instanceof ShellError)) return cause;
  return shellError("eval_block_with_input", "Eval block failed with pipeline input", {
    label: "failed on an item",
    inner: [cause],
    exitCode: cause.exitCode,
  });
}

/** A custom value that stands for a list is gone through; any other is one item. */
function iterableOf(value: CustomValue): Value {
  const base = value.toBase();
  return isList(base) ? base : value;
}

/** The pieces of a byte stream as they arrive: text where they can be. */
export function chunksOf(stream: ByteStream): ListStream {
  if (stream.kind === "string") return ListStream.from(stream.texts(), stream);
  return ListStream.from(decodedChunks(stream), stream);
}

function* decodedChunks(stream: ByteStream): Generator<Value> {
  let held: Uint8Array = new Uint8Array(0);
  for (let chunk = stream.pullBytes(); chunk !== undefined; chunk = stream.pullBytes()) {
    const bytes = held.length === 0 ? chunk : concatBytes([held, chunk]);
    const whole = wholeCharactersLength(bytes);
    const text = stream.kind === "binary" ? undefined : decodeUtf8(bytes.subarray(0, whole));
    held = bytes.subarray(text === undefined ? bytes.length : whole);
    if (text !== "") yield text ?? bytes;
  }
  if (held.length > 0) yield held;
}

function* flattened(items: ListStream, runner: ClosureRunner): Generator<Value> {
  for (const item of items) {
    try {
      yield* itemsOf(runner.run(item, item));
    } catch (thrown) {
      throw failureOnItem(thrown);
    }
  }
}
