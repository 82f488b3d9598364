/** Choosing and reordering items by their positions. */
import {
  arg,
  command,
  isInt,
  isList,
  itemsOf,
  listFrom,
  type ListStream,
  metadataOf,
  type PipelineData,
  Range,
  shellError,
  type Span,
  toggle,
  typeMismatch,
  type Value,
} from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";
import { limited, streamOf } from "./streams.ts";

export const slice = command({
  name: "slice",
  description: "Keep the items in a range of positions; negative ones count from the end.",
  searchTerms: ["range", "sublist"],
  io: "list<any> -> list<any>",
  required: { rows: arg("range", "The positions to keep") },
  examples: [
    ["From the middle", "[a b c d] | slice 1..2", "[b, c]"],
    ["The last two", "[a b c d] | slice (-2)..", "[c, d]"],
  ],
  run({ rows }, input, call) {
    if (rows.isFloat) throw typeMismatch("a range of ints", rows, call.spanOf("rows"));
    const [start, end] = [Number(rows.start), Number(rows.end ?? Infinity)];
    const past = rows.inclusive ? 1 : 0;
    if (start >= 0 && end >= 0 && !isList(input)) {
      let index = 0;
      return limited(itemsOf(input), end + past).filter(() => index++ >= start);
    }
    const metadata = metadataOf(input);
    const items = listFrom(input);
    const stop = Math.max((end < 0 ? items.length + end : end) + past, 0);
    return streamOf(items.slice(start, stop), metadata);
  },
});

export const every = command({
  name: "every",
  description: "Keep every nth item, starting with the first.",
  searchTerms: ["step", "sample"],
  io: "list<any> -> list<any>",
  required: { stride: arg("int", "The distance from one item to the next") },
  flags: { skip: toggle("Leave out those items instead", "s") },
  examples: [["Alternate items", "[a b c d e] | every 2", "[a, c, e]"]],
  run({ stride, flags }, input, call) {
    const step = countOf(stride, call.spanOf("stride")) || 1;
    let index = 0;
    return itemsOf(input).filter(() => (index++ % step === 0) !== flags.skip);
  },
});

export const dropNth = command({
  name: "drop nth",
  description: "Leave out the items at the given positions.",
  searchTerms: ["delete", "remove", "index"],
  io: "range -> list<number>, list<any> -> list<any>",
  rest: { rest: arg("any", "Positions, or ranges of them") },
  examples: [["One, and then the rest from 3", "[a b c d e] | drop nth 0 3..", "[b, c]"]],
  run({ rest }, input, call) {
    const spans = rest.map((given, i) => stretchOf(given, call.spanOf("rest", i)))
      .sort(([a], [b]) => a - b);
    const end = spans.find(([, last]) => last === Infinity)?.[0] ?? Infinity;
    let [index, next] = [-1, 0];
    return limited(itemsOf(input), end).filter(() => {
      index++;
      while (next < spans.length && spans[next]![1] < index) next++;
      return next === spans.length || index < spans[next]![0];
    });
  },
});

/** The first and last position that an argument names. */
function stretchOf(given: Value, span: Span): readonly [number, number] {
  let first: number, last: number;
  if (isInt(given)) first = last = Number(given);
  else if (given instanceof Range) {
    first = given.isFloat ? -1 : Number(given.start);
    last = Number(given.end ?? Infinity) - (given.inclusive ? 0 : 1);
  } else throw typeMismatch("an int or a range", given, span);
  if (first >= 0 && last >= first) return [first, last];
  throw shellError("unsupported_input", "Unsupported input", {
    label: "positions must be ints that are not negative, and ranges must rise",
    span,
  });
}

/** Reorders a copy of the items, and keeps their metadata. */
function reordered(input: PipelineData, reorder: (items: Value[]) => void): ListStream {
  const metadata = metadataOf(input);
  const items = isList(input) ? input.slice() : itemsOf(input).collect();
  reorder(items);
  return streamOf(items, metadata);
}

export const reverse = command({
  name: "reverse",
  description: "Put the items in the opposite order.",
  searchTerms: ["flip", "backwards"],
  io: "list<any> -> list<any>",
  examples: [["Last to first", "[a b c] | reverse", "[c, b, a]"]],
  run: (_, input) => reordered(input, (items) => items.reverse()),
});

export const shuffle = command({
  name: "shuffle",
  description: "Put the items in a random order.",
  searchTerms: ["random"],
  io: "list<any> -> list<any>",
  examples: [["Draw lots", "[ant bee cat] | shuffle | first"]],
  run: (_, input) =>
    reordered(input, (items) => {
      for (let i = 1; i < items.length; i++) {
        const other = Math.floor(Math.random() * (i + 1));
        const item = items[i]!;
        items[i] = items[other]!;
        items[other] = item;
      }
    }),
});
