#!/usr/bin/env -S deno run --quiet --no-config --allow-env=NOOK_PLUGIN_HOST
/** A small plugin that shows a stream, a closure and a custom value. */
import {
  arg,
  command,
  type CustomType,
  customType,
  Float,
  incorrectValue,
  isInt,
  numberOf,
  serve,
  unsupportedInput,
} from "../sdk/mod.ts";

const collatz = command({
  name: "example collatz",
  description: "Stream the Collatz sequence that starts at a number.",
  io: "nothing -> list<int>",
  required: { start: arg("int", "The first number") },
  examples: [["Go from 6 down to 1", "example collatz 6", "[6 3 10 5 16 8 4 2 1]"]],
  *run({ start }, _input, call) {
    if (start < 1) throw incorrectValue("must be 1 or more", call.spanOf("start"));
    for (let n = BigInt(start); n !== 1n; n = n % 2n === 0n ? n / 2n : 3n * n + 1n) yield n;
    yield 1;
  },
});

const scan = command({
  name: "example scan",
  description: "Fold the input with a closure, and stream each result on the way.",
  io: "list<any> -> list<any>, range -> list<any>",
  required: {
    initial: arg("any", "The value to start from"),
    step: arg("closure(any, any)", "Takes the result so far and an item"),
  },
  examples: [[
    "Keep a running total",
    "1.. | example scan 0 {|a, b| $a + $b } | first 3",
    "[1 3 6]",
  ]],
  async *run({ initial, step }, input, call) {
    const closure = call.closure(step);
    let result = initial;
    for await (const item of input) {
      result = await (await closure.run(null, result, item)).collect();
      yield result;
    }
  },
});

type Totals = readonly [count: number, sum: Float];

const average: CustomType<Totals> = customType("average", {
  toBase: ([count, sum]) => ({ count, mean: count === 0 ? null : new Float(sum.value / count) }),
  compare: ([m, a], [n, b]) => a.value / m - b.value / n,
  operate([count, sum], operator, right) {
    if (operator !== "+" || !(isInt(right) || right instanceof Float)) return undefined;
    return average.of([count + 1, new Float(sum.value + numberOf(right))]);
  },
});

const mean = command({
  name: "example average",
  description: "Make an average that more numbers can be added to with `+`.",
  io: "list<number> -> any",
  examples: [["Add a third number later", "(([1 2] | example average) + 6).mean", "3.0"]],
  async run(_args, input) {
    let [count, sum] = [0, 0];
    for await (const item of input) {
      const number = numberOf(item);
      if (number === undefined) throw unsupportedInput(item, "numbers");
      [count, sum] = [count + 1, sum + number];
    }
    return average.of([count, new Float(sum)]);
  },
});

serve({ version: "0.1.0", commands: [collatz, scan, mean], types: [average] });
