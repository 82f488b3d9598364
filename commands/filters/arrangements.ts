import { arg, command, type List, listFrom, ListStream, type Value } from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";

const io = "list<any> -> list<list<any>>, table -> table";

export const combinations = command({
  name: "combinations",
  description: "List every way to choose a number of the items, in their order.",
  searchTerms: ["choose", "subsets"],
  io,
  required: { k: arg("int", "How many to choose") },
  examples: [["All pairs", "[a b c] | combinations 2", "[[a, b], [a, c], [b, c]]"]],
  run: ({ k }, input, call) =>
    ListStream.from(choices(listFrom(input), countOf(k, call.spanOf("k")))),
});

export const permutations = command({
  name: "permutations",
  description: "List every order that the items can be put in.",
  io,
  examples: [["Both orders", "[a b] | permutations", "[[a, b], [b, a]]"]],
  run: (_, input) => ListStream.from(orders(listFrom(input).slice())),
});

function* choices(items: List, size: number): Generator<List> {
  if (size > items.length) return;
  const picks = Array.from({ length: size }, (_, i) => i);
  while (true) {
    yield picks.map((pick) => items[pick]!);
    const free = picks.findLastIndex((pick, i) => pick < items.length - size + i);
    if (free < 0) return;
    picks[free]!++;
    for (let i = free + 1; i < size; i++) picks[i] = picks[i - 1]! + 1;
  }
}

/** Heap's algorithm, which gives Nushell's sequence. */
function* orders(items: Value[]): Generator<List> {
  if (items.length === 0) return;
  const swaps = new Uint32Array(items.length);
  yield items.slice();
  for (let i = 1; i < items.length;) {
    if (swaps[i]! >= i) {
      swaps[i++] = 0;
      continue;
    }
    const other = i % 2 === 0 ? 0 : swaps[i]!;
    [items[other], items[i]] = [items[i]!, items[other]!];
    yield items.slice();
    swaps[i]!++;
    i = 1;
  }
}
