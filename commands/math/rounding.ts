import {
  cantConvert,
  command,
  Duration,
  type Example,
  Filesize,
  flag,
  Float,
  type Int,
  isInt,
  numberOf,
  outOfDomain,
  subtractInts,
  truncateToInt,
  type Value,
} from "../../protocol/mod.ts";
import { columns, mapNumbers } from "./operands.ts";
import { amountOf } from "./statistics.ts";

function signature(result: string) {
  const io = `number -> ${result}, list<number> -> list<${result}>, duration -> duration, ` +
    "filesize -> filesize, list<duration> -> list<duration>, list<filesize> -> list<filesize>, " +
    "range -> list<number>, record -> record";
  return { io, isConst: true, rest: columns };
}

/** Halves go away from zero, where `Math.round` sends them up. */
function nearest(number: number): number {
  return number < 0 ? -Math.round(-number) : Math.round(number);
}

function finite(number: number): number {
  if (!Number.isFinite(number)) throw outOfDomain("cannot round a non-finite number");
  return number;
}

/** Ints, filesizes and durations are whole already. */
function toWhole(value: Value, round: (number: number) => number): Value {
  if (value instanceof Float) return truncateToInt(round(finite(value.value)));
  amountOf(value);
  return value;
}

function rounding(name: "floor" | "ceil", description: string, example: Example) {
  const change = (value: Value) => toWhole(value, Math[name]);
  return command({
    name: `math ${name}`,
    description,
    ...signature("int"),
    examples: [example],
    run: ({ columns }, input) => mapNumbers(input, columns, change),
  });
}

export const roundings = [
  rounding("floor", "Round down to an integer.", [
    "Round down",
    "[2.9 -0.5] | math floor",
    "[2, -1]",
  ]),
  rounding("ceil", "Round up to an integer.", ["Round up", "[2.1 -0.5] | math ceil", "[3, 0]"]),
];

export const mathRound = command({
  name: "math round",
  description: "Round to the nearest integer, or to a number of places.",
  ...signature("number"),
  flags: { precision: flag("number", "Places after the point; before it if negative", "p") },
  examples: [
    ["Halves go away from zero", "[0.5 -2.5 7.4] | math round", "[1, -3, 7]"],
    ["Keep two places", "2.71828 | math round --precision 2", "2.72"],
  ],
  run({ columns, flags: { precision } }, input, call) {
    if (precision === undefined) return mapNumbers(input, columns, (n) => toWhole(n, nearest));
    if (!isInt(precision)) throw cantConvert(precision, "int", call.spanOf("precision"));
    const scale = Number(`1e${precision}`);
    return mapNumbers(input, columns, (value) => {
      const number = finite(Number(amountOf(value)));
      if (numberOf(value) === undefined) {
        throw outOfDomain("--precision is not supported for a duration or filesize");
      }
      if (scale === 0) return new Float(0);
      return new Float(Number.isFinite(number * scale) ? nearest(number * scale) / scale : number);
    });
  },
});

export const mathAbs = command({
  name: "math abs",
  description: "Drop the sign of a number.",
  searchTerms: ["absolute", "magnitude"],
  ...signature("number"),
  examples: [["Several numbers", "[-3 0 -1.5] | math abs", "[3, 0, 1.5]"]],
  run: ({ columns }, input) => mapNumbers(input, columns, absolute),
});

function absolute(value: Value): Value {
  if (value instanceof Float) return new Float(Math.abs(value.value));
  const amount = amountOf(value);
  const size: Int = amount < 0 ? subtractInts(0, amount) : amount;
  if (value instanceof Filesize) return new Filesize(size);
  return value instanceof Duration ? new Duration(size) : size;
}
