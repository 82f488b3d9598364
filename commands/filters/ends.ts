/** Keeping or dropping a number of items at either end. */
import {
  arg,
  bytesOf,
  collect,
  command,
  concatBytes,
  encodeUtf8,
  isList,
  itemsOf,
  type List,
  type ListStream,
  metadataOf,
  type PipelineData,
  shellError,
  toggle,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { amountOf, byteSlice, isBinary } from "../shared/counts.ts";
import { checked } from "../shared/tables.ts";
import { derived, itemsFrom, limited } from "./streams.ts";

const amount = (description: string) => arg("oneof<int, filesize>", description);
const strict = toggle("Fail if there is no item, rather than give null", "s");

export const first = command({
  name: "first",
  description: "Get the first item, or the first few.",
  searchTerms: ["head"],
  borrowsInput: true,
  io: "list<any> -> any, binary -> binary, range -> any",
  optional: { rows: amount("How many to keep, as a list") },
  flags: { strict },
  examples: [
    ["One item", "[ant bee cat] | first", "'ant'"],
    ["The start of an endless range", "10.. | first 3", "[10, 11, 12]"],
  ],
  run({ rows, flags }, input, call) {
    const kept = head(input, amountOf(rows ?? 1, input, call.spanOf("rows")));
    return rows === undefined ? onlyItem(kept, flags.strict) : kept;
  },
});

export const last = command({
  name: "last",
  description: "Get the last item, or the last few.",
  searchTerms: ["tail"],
  borrowsInput: true,
  io: "list<any> -> any, binary -> binary, range -> any",
  optional: { rows: amount("How many to keep, as a list") },
  flags: { strict },
  examples: [
    ["One item", "[ant bee cat] | last", "'cat'"],
    ["Two bytes", "0x[0a 0b 0c] | last 2", "0x[0b 0c]"],
  ],
  run({ rows, flags }, input, call) {
    const kept = tail(input, amountOf(rows ?? 1, input, call.spanOf("rows")));
    return rows === undefined ? onlyItem(kept, flags.strict) : kept;
  },
});

export const take = command({
  name: "take",
  description: "Keep a number of items, or bytes, from the start.",
  searchTerms: ["head", "limit"],
  io: "table -> table, list<any> -> list<any>, binary -> binary, range -> list<number>",
  required: { n: amount("How many to keep") },
  examples: [["The first two", "[ant bee cat] | take 2", "[ant, bee]"]],
  run({ n }, input, call) {
    const kept = head(input, amountOf(n, input, call.spanOf("n")));
    return isList(kept) ? itemsOf(kept) : kept;
  },
});

export const skip = command({
  name: "skip",
  description: "Leave out a number of items, or bytes, from the start.",
  searchTerms: ["offset", "tail"],
  io: "table -> table, binary -> binary, list<any> -> list<any>",
  optional: { n: amount("How many to leave out (1 by default)") },
  examples: [["All but two", "[ant bee cat] | skip 2", "[cat]"]],
  run({ n }, input, call) {
    let count = amountOf(n ?? 1, input, call.spanOf("n"));
    if (isBinary(input)) return byteSlice(input, count, Infinity);
    if (isList(input)) return itemsFrom(input, count);
    return itemsOf(input).map((item) => count-- > 0 ? undefined : item);
  },
});

export const drop = command({
  name: "drop",
  description: "Leave out a number of items, or bytes, from the end.",
  searchTerms: ["remove", "pop"],
  io: "table -> table, list<any> -> list<any>, binary -> binary",
  optional: { rows: amount("How many to leave out (1 by default)") },
  examples: [["All but the last", "[ant bee cat] | drop", "[ant, bee]"]],
  run({ rows }, input, call) {
    const count = amountOf(rows ?? 1, input, call.spanOf("rows"));
    if (isList(input)) return head(input, Math.max(input.length - count, 0));
    if (!isBinary(input)) return withoutTail(itemsOf(input), count);
    const bytes = bytesOf(input).collectBytes();
    return bytes.subarray(0, Math.max(bytes.length - count, 0));
  },
});

function head(input: PipelineData, count: number): PipelineData {
  if (isBinary(input)) return byteSlice(input, 0, count);
  if (isList(input)) return withMetadata(input.slice(0, count), metadataOf(input));
  return limited(itemsOf(input), count);
}

function tail(input: PipelineData, count: number): Value {
  if (isBinary(input)) {
    let kept: Uint8Array[] = [];
    let size = 0;
    const trimmed = () => concatBytes(kept).subarray(Math.max(size - count, 0));
    bytesOf(input).forEach((chunk) => {
      kept.push(typeof chunk === "string" ? encodeUtf8(chunk) : chunk);
      size += kept.at(-1)!.length;
      if (size > 2 * count) [kept, size] = [[trimmed()], count];
    });
    return trimmed();
  }
  const metadata = metadataOf(input);
  if (isList(input)) return withMetadata(input.slice(Math.max(input.length - count, 0)), metadata);
  if (count === 0) return limited(itemsOf(input), 0).collect();
  const ring: Value[] = [];
  let seen = 0;
  const items = itemsOf(input);
  items.skipToLast(count);
  items.forEach((item) => ring[seen++ % count] = checked(item));
  return withMetadata(ring.slice(seen % count).concat(ring.slice(0, seen % count)), metadata);
}

/** Holds back `count` items, so that each is passed on once it is known not to be in the tail. */
function withoutTail(items: ListStream, count: number): ListStream {
  if (count === 0) return items;
  const ring: Value[] = [];
  let seen = 0;
  return derived(items, () => {
    for (let item = items.pull(); item !== undefined; item = items.pull()) {
      const oldest = ring[seen % count];
      ring[seen++ % count] = checked(item);
      if (oldest !== undefined) return oldest;
    }
    return undefined;
  });
}

function onlyItem(kept: PipelineData, isStrict: boolean): Value {
  const [item] = collect(kept) as List | Uint8Array;
  if (item !== undefined || !isStrict) return item ?? null;
  throw shellError("access_beyond_end", "Row number too large (empty content).", {
    label: "the input has no items",
  });
}
