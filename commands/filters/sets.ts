/** Lists as sets: each result has no repeats, and keeps the order of the input. */
import {
  arg,
  command,
  itemsOf,
  type List,
  metadataOf,
  type PipelineData,
  withMetadata,
} from "../../protocol/mod.ts";
import { ValueSet } from "../shared/value_set.ts";

const setOperation = {
  io: "list<any> -> list<any>, table -> table",
  required: { other: arg("list<any>", "The other list") },
};

function sifted(input: PipelineData, other: List, isShared: boolean): List {
  const [others, kept] = [ValueSet.of(other), new ValueSet()];
  itemsOf(input).forEach((item) => others.has(item) === isShared && kept.add(item));
  return withMetadata(kept.values, metadataOf(input));
}

export const unionCommand = command({
  name: "union",
  description: "List the distinct items that are in the input or in another list.",
  ...setOperation,
  examples: [["Each once", "[a b a] | union [b c]", "[a, b, c]"]],
  run({ other }, input) {
    const kept = new ValueSet();
    for (const part of [input, other]) itemsOf(part).forEach((item) => kept.add(item));
    return withMetadata(kept.values, metadataOf(input));
  },
});

export const intersect = command({
  name: "intersect",
  description: "List the distinct items that are in both the input and another list.",
  ...setOperation,
  examples: [["In common", "[a b b] | intersect [b c]", "[b]"]],
  run: ({ other }, input) => sifted(input, other, true),
});

export const difference = command({
  name: "difference",
  description: "List the distinct items of the input that are not in another list.",
  ...setOperation,
  examples: [["What is left", "[a a b] | difference [b c]", "[a]"]],
  run: ({ other }, input) => sifted(input, other, false),
});
