import {
  arg,
  command,
  itemsOf,
  type List,
  listFrom,
  ListStream,
  metadataOf,
  type PipelineData,
  Range,
  type Value,
} from "../../protocol/mod.ts";
import { derived, streamOf, untrimmed } from "./streams.ts";

export const append = command({
  name: "append",
  description: "Add items to the end of a list.",
  searchTerms: ["push", "concatenate"],
  io: "any -> list<any>",
  required: { row: arg("any", "An item, or a list of them") },
  rest: { rest: arg("any", "More of the same") },
  examples: [
    ["Lists are spliced in", "[1] | append 2 [3 4]", "[1, 2, 3, 4]"],
    ["Nest a list to add it whole", "[1] | append [[2 3]]", "[1, [2, 3]]"],
  ],
  run: ({ row, rest }, input) => chain([], untrimmed(input), [row, ...rest]),
});

export const prepend = command({
  name: "prepend",
  description: "Add items to the start of a list.",
  searchTerms: ["unshift", "concatenate"],
  io: "any -> list<any>",
  required: { row: arg("any", "An item, or a list of them") },
  examples: [["Put two in front", "[cat] | prepend [ant bee]", "[ant, bee, cat]"]],
  run: ({ row }, input) => chain([row], untrimmed(input), []),
});

function chain(before: List, input: PipelineData, after: List): PipelineData {
  const parts = [...before, input, ...after];
  if (!parts.some((part) => part instanceof ListStream || part instanceof Range)) {
    const metadata = metadataOf(input);
    const [head, ...others] = parts.map(listFrom);
    return streamOf(
      others.reduce<Value[]>((all, part) => all.concat(part), head as Value[]),
      metadata,
    );
  }
  const streams = parts.map(itemsOf);
  let current = 0;
  return derived(streams[before.length]!, () => {
    for (; current < streams.length; current++) {
      const item = streams[current]!.pull();
      if (item !== undefined) return item;
    }
    return undefined;
  });
}
