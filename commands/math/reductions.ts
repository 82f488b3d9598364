import { command, type Example, toggle } from "../../protocol/mod.ts";
import { columns, reduceNumbers, type Reducer } from "./operands.ts";
import * as statistics from "./statistics.ts";

const TABLES = "table -> record, record -> record";
const NUMBERS = `list<number> -> number, range -> number, ${TABLES}`;
const QUANTITIES = `list<duration> -> duration, list<filesize> -> filesize, ${NUMBERS}`;

function reduction(
  name: string,
  description: string,
  io: string,
  reduce: Reducer,
  ...examples: Example[]
) {
  return command({
    name: `math ${name}`,
    description,
    io,
    isConst: true,
    rest: columns,
    examples,
    run: ({ columns }, input) => reduceNumbers(input, columns, reduce),
  });
}

export const reductions = [
  reduction(
    "sum",
    "Add up numbers, or each column of a table.",
    QUANTITIES,
    statistics.sum,
    ["Add a range", "1..100 | math sum", "5050"],
    ["Total each column", "[[n size]; [1 2kB] [4 3kB]] | math sum", "{n: 5, size: 5kB}"],
  ),
  reduction(
    "product",
    "Multiply numbers together, or each column of a table.",
    NUMBERS,
    statistics.product,
    ["A factorial", "1..5 | math product", "120"],
  ),
  reduction(
    "avg",
    "Find the mean of numbers, or of each column of a table.",
    `${QUANTITIES}, number -> number, duration -> duration, filesize -> filesize`,
    statistics.average,
    ["The mean of some numbers", "[1 2 6] | math avg", "3.0"],
    ["The mean of some durations", "[1hr 2hr] | math avg", "90min"],
  ),
  reduction(
    "max",
    "Find the greatest value, or that of each column of a table.",
    `${QUANTITIES}, list<any> -> any`,
    (items) => statistics.extreme(items, 1),
    ["The greatest number", "[3 9.5 -2] | math max", "9.5"],
  ),
  reduction(
    "min",
    "Find the least value, or that of each column of a table.",
    `${QUANTITIES}, list<any> -> any`,
    (items) => statistics.extreme(items, -1),
    ["The least in each field", "{a: [4 2], b: [0 7]} | math min", "{a: 2, b: 0}"],
  ),
  reduction(
    "median",
    "Find the middle value, or that of each column of a table.",
    QUANTITIES,
    statistics.median,
    ["An odd count has a middle", "[9 1 4] | math median", "4"],
    ["An even count averages two", "[9 1 4 5] | math median", "4.5"],
  ),
  reduction(
    "mode",
    "List the commonest values, or those of each column of a table.",
    "list<number> -> list<number>, list<duration> -> list<duration>, " +
      `list<filesize> -> list<filesize>, ${TABLES}`,
    statistics.mode,
    ["Ties are all listed", "[7 2 7 2 5] | math mode", "[2, 7]"],
  ),
];

const sample = toggle("Treat the values as a sample, dividing by one less than their count", "s");

export const mathVariance = command({
  name: "math variance",
  description: "Find the variance of numbers, or of each column of a table.",
  io: `list<duration> -> number, list<filesize> -> number, ${NUMBERS}`,
  isConst: true,
  rest: columns,
  flags: { sample },
  examples: [
    ["Of a whole population", "[2 4 6 8] | math variance", "5.0"],
    ["Of a sample", "[2 4 6] | math variance --sample", "4.0"],
  ],
  run: ({ columns, flags }, input) =>
    reduceNumbers(input, columns, (items) => statistics.variance(items, flags.sample)),
});

export const mathStddev = command({
  name: "math stddev",
  description: "Find the standard deviation of numbers, or of each column of a table.",
  io: QUANTITIES,
  isConst: true,
  rest: columns,
  flags: { sample },
  examples: [["Of some durations", "[1min 5min] | math stddev", "2min"]],
  run: ({ columns, flags }, input) =>
    reduceNumbers(input, columns, (items) => statistics.deviation(items, flags.sample)),
});
