/** Functions from one number to a float. */
import {
  arg,
  command,
  Float,
  numberOf,
  outOfDomain,
  toggle,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { mapItems } from "../shared/cells.ts";
import { columns, mapNumbers } from "./operands.ts";

type RealFunction = (number: number) => number;
/** An input, and what the function makes of it. */
type Sample = readonly [input: string, result: string];

const IO = "number -> float, list<number> -> list<float>";
const WITH_RECORDS = {
  io: `${IO}, range -> list<number>, record -> record`,
  isConst: true,
  rest: columns,
};

function onValues(apply: RealFunction): (value: Value) => Float {
  return (value) => {
    const number = numberOf(value);
    if (number === undefined) throw unsupportedInput(value, "numeric");
    return new Float(apply(number));
  };
}

function within(domain: string, holds: (x: number) => boolean, apply: RealFunction): RealFunction {
  return (number) => {
    if (!holds(number)) throw outOfDomain(`undefined for ${number}: it takes values ${domain}`);
    return apply(number);
  };
}

const onUnitInterval = (apply: RealFunction) =>
  within("in the closed interval [-1, 1]", (x) => Math.abs(x) <= 1, apply);

function about(name: string, what: string, [input, result]: Sample, flags = "") {
  return {
    name: `math ${name}`,
    description: `Find the ${what} of a number.`,
    examples: [[`The ${what} of ${input}`, `${input} | math ${name}${flags}`, result] as const],
  };
}

function plain(name: string, what: string, apply: RealFunction, sample: Sample) {
  const change = onValues(apply);
  return command({
    ...about(name, what, sample),
    io: IO,
    run: (_, input) => mapItems(input, change),
  });
}

function angular(
  name: string,
  what: string,
  apply: RealFunction,
  sample: Sample,
) {
  const inDegrees: RealFunction = name.startsWith("arc")
    ? (number) => apply(number) * (180 / Math.PI)
    : (degrees) => apply(degrees * (Math.PI / 180));
  return command({
    ...about(name, what, sample, " --degrees"),
    io: IO,
    flags: { degrees: toggle("Measure the angle in degrees, not radians", "d") },
    run: ({ flags }, input) => mapItems(input, onValues(flags.degrees ? inDegrees : apply)),
  });
}

function root(name: string, what: string, apply: RealFunction, sample: Sample) {
  const change = onValues(apply);
  return command({
    ...about(name, what, sample),
    ...WITH_RECORDS,
    run: ({ columns }, input) => mapNumbers(input, columns, change),
  });
}

export const functions = [
  angular("sin", "sine", Math.sin, ["90", "1.0"]),
  angular("cos", "cosine", Math.cos, ["180", "-1.0"]),
  angular("tan", "tangent", Math.tan, ["0", "0.0"]),
  angular("arcsin", "inverse sine", onUnitInterval(Math.asin), ["1", "90.0"]),
  angular("arccos", "inverse cosine", onUnitInterval(Math.acos), ["0", "90.0"]),
  angular("arctan", "inverse tangent", Math.atan, ["1", "45.0"]),
  plain("sinh", "hyperbolic sine", Math.sinh, ["0", "0.0"]),
  plain("cosh", "hyperbolic cosine", Math.cosh, ["0", "1.0"]),
  plain("tanh", "hyperbolic tangent", Math.tanh, ["100", "1.0"]),
  plain("arcsinh", "inverse hyperbolic sine", Math.asinh, ["0", "0.0"]),
  plain("arccosh", "inverse hyperbolic cosine", within("from 1 up", (x) => x >= 1, Math.acosh), [
    "1",
    "0.0",
  ]),
  plain("arctanh", "inverse hyperbolic tangent", onUnitInterval(Math.atanh), ["0", "0.0"]),
  plain("exp", "exponential", Math.exp, ["0", "1.0"]),
  plain("ln", "natural logarithm", within("above 0", (x) => x > 0, Math.log), ["1", "0.0"]),
  root("sqrt", "square root", within("that are not negative", (x) => x >= 0, Math.sqrt), [
    "81",
    "9.0",
  ]),
  root("cbrt", "cube root", Math.cbrt, ["-125", "-5.0"]),
];

export const mathLog = command({
  ...about("log", "logarithm", ["1024", "10.0"], " 2"),
  ...WITH_RECORDS,
  required: { base: arg("number", "The base of the logarithm") },
  run({ base, columns }, input, call) {
    const radix = numberOf(base);
    if (radix <= 0) throw outOfDomain("the base has to be greater than 0", call.spanOf("base"));
    const general: RealFunction = (number) => Math.log(number) / Math.log(radix);
    const log = radix === 10 ? Math.log10 : radix === 2 ? Math.log2 : general;
    return mapNumbers(input, columns, onValues(within("above 0", (x) => !(x <= 0), log)));
  },
});
