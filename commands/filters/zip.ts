/** Reading several streams side by side. */
import {
  arg,
  Closure,
  command,
  flag,
  itemsOf,
  ListStream,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";
import { untrimmed } from "./streams.ts";

export const zip = command({
  name: "zip",
  description: "Pair each item with the one at the same place in another list.",
  searchTerms: ["pair"],
  io: "list<any> -> list<list<any>>, range -> list<list<any>>",
  required: { other: arg("oneof<any, closure()>", "The other list, or a closure that streams it") },
  examples: [["The shorter one ends it", "[a b] | zip 1..", "[[a, 1], [b, 2]]"]],
  run({ other }, input, call) {
    const lefts = itemsOf(input);
    const rights = itemsOf(
      other instanceof Closure ? untrimmed(call.closure(other).run(null)) : other,
    );
    const next = () => {
      const left = lefts.pull();
      if (left === undefined) return undefined;
      const right = rights.pull();
      return right === undefined ? undefined : [left, right];
    };
    return withMetadata(ListStream.pulling(next, () => closeAll([lefts, rights])), lefts.metadata);
  },
});

export const interleave = command({
  name: "interleave",
  description: "Mix several streams into one, by reading from each in turn.",
  details: "A stream that is waiting for its next item holds up the others.",
  searchTerms: ["merge", "mix"],
  io: "list<any> -> list<any>, nothing -> list<any>",
  rest: { closures: arg("closure()", "Each gives a stream") },
  flags: { "buffer-size": flag("int", "How many items to read at a turn (1 by default)", "b") },
  examples: [["Two sources", "[1 3] | interleave { [2 4] } | sort", "[1, 2, 3, 4]"]],
  run({ closures, flags }, input, call) {
    const turn = countOf(flags["buffer-size"] ?? 1, call.spanOf("buffer-size")) || 1;
    const sources = [itemsOf(input)];
    try {
      for (const closure of closures) sources.push(itemsOf(call.closure(closure).run(null)));
    } catch (thrown) {
      closeAll(sources);
      throw thrown;
    }
    return ListStream.from(inTurns(sources, turn), { close: () => closeAll(sources) });
  },
});

function* inTurns(sources: readonly ListStream[], turn: number): Generator<Value> {
  for (const open = new Set(sources); open.size > 0;) {
    for (const source of open) {
      for (let i = 0; i < turn && open.has(source); i++) {
        const item = source.pull();
        if (item === undefined) open.delete(source);
        else yield item;
      }
    }
  }
}

/** Closes every stream, even if closing one fails. */
function closeAll(streams: readonly ListStream[]): void {
  using cleanup = new DisposableStack();
  for (const stream of streams) cleanup.defer(() => stream.close());
}
