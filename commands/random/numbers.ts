import {
  addInts,
  arg,
  type Call,
  command,
  flag,
  Float,
  int,
  INT_MAX,
  INT_MIN,
  numberOf,
  type Range,
  shellError,
} from "../../protocol/mod.ts";
import { below, bigBelow, fraction } from "./source.ts";

function requireRoom(range: Range, call: Call): void {
  const { start, end, inclusive, step } = range;
  if (end === undefined ? step > 0 : inclusive ? start <= end : start < end) return;
  throw shellError("invalid_range", `Invalid range ${range}`, {
    label: "expected a range that rises and is not empty",
    span: call.spanOf("range"),
  });
}

export const randomInt = command({
  name: "random int",
  description: "Draw a random integer.",
  io: "nothing -> int",
  optional: { range: arg("range", "The range to draw from; from 0 up by default") },
  examples: [["Roll a die", "(random int 1..6) in 1..6", "true"]],
  run({ range }, _, call) {
    if (range === undefined) return int(bigBelow(INT_MAX - INT_MIN + 1n) >> 1n);
    if (range.isFloat) {
      throw shellError("unsupported_input", "Unsupported input", {
        label: "this is a float range: use `random float`",
        span: call.spanOf("range"),
      });
    }
    requireRoom(range, call);
    const { start, end = INT_MAX } = range;
    const extra = range.inclusive || range.end === undefined ? 1 : 0;
    if (typeof start === "number" && typeof end === "number" && end - start < 2 ** 32) {
      return addInts(start, below(end - start + extra));
    }
    return int(BigInt(start) + bigBelow(BigInt(end) - BigInt(start) + BigInt(extra)));
  },
});

export const randomFloat = command({
  name: "random float",
  description: "Draw a random float.",
  io: "nothing -> float",
  optional: { range: arg("range", "The range to draw from; 0..<1 by default") },
  examples: [["Between two bounds", "(random float 2..3) >= 2", "true"]],
  run({ range }, _, call) {
    if (range === undefined) return new Float(fraction());
    requireRoom(range, call);
    const [low, high] = [Number(range.start), Number(range.end ?? Number.MAX_VALUE)];
    // Halved, so that the gap between far ends stays finite.
    const half = (high / 2 - low / 2) * fraction();
    return new Float(Math.min(low + half + half, high));
  },
});

export const randomBool = command({
  name: "random bool",
  description: "Draw true or false.",
  io: "nothing -> bool",
  flags: { bias: flag("number", "The chance of true, from 0 to 1; a half by default", "b") },
  examples: [["Toss a coin", "random bool"], ["A certainty", "random bool --bias 1", "true"]],
  run({ flags: { bias } }, _, call) {
    const chance = bias === undefined ? 0.5 : numberOf(bias);
    if (chance >= 0 && chance <= 1) return fraction() < chance;
    throw shellError("invalid_probability", "Invalid probability.", {
      label: "it must be between 0 and 1",
      span: call.spanOf("bias"),
    });
  },
});
