/** Cutting a list into shorter lists, each made as soon as its items have come. */
import {
  arg,
  bytesOf,
  type ByteStream,
  Closure,
  type ClosureRunner,
  coerceText,
  command,
  compileRegex,
  concatBytes,
  flag,
  itemsOf,
  kindOf,
  type List,
  ListStream,
  shellError,
  toggle,
  type Value,
  valuesEqual,
} from "../../protocol/mod.ts";
import { amountOf, isBinary, sizeOf } from "../shared/counts.ts";
import { checked } from "../shared/tables.ts";
import { derived } from "./streams.ts";
import { predicate } from "./where.ts";

export const chunks = command({
  name: "chunks",
  description: "Cut a list, or binary data, into pieces of one size.",
  searchTerms: ["batch", "group", "split"],
  io: "table -> list<table>, list<any> -> list<list<any>>, binary -> list<binary>",
  required: { chunk_size: arg("oneof<int, filesize>", "The size of each piece but the last") },
  examples: [["In twos", "[a b c] | chunks 2", "[[a, b], [c]]"]],
  run({ chunk_size }, input, call) {
    const span = call.spanOf("chunk_size");
    const size = sizeOf(amountOf(chunk_size, input, span), span);
    if (!isBinary(input)) return windows(itemsOf(input), size, size, true);
    const bytes = bytesOf(input);
    return ListStream.from(byteChunks(bytes, size), bytes);
  },
});

export const window = command({
  name: "window",
  description: "Slide a window along a list, and give what it shows at each step.",
  searchTerms: ["sliding", "rolling", "pairs"],
  io: "list<any> -> list<list<any>>",
  required: { window_size: arg("int", "How many items it shows") },
  flags: {
    stride: flag("int", "How far it moves each time (1 by default)", "s"),
    remainder: toggle("Also give the windows at the end that are not full", "r"),
  },
  examples: [["Neighbours", "[a b c] | window 2", "[[a, b], [b, c]]"]],
  run({ window_size, flags }, input, call) {
    const size = sizeOf(window_size, call.spanOf("window_size"));
    const stride = sizeOf(flags.stride ?? 1, call.spanOf("stride"));
    return windows(itemsOf(input), size, stride, flags.remainder);
  },
});

/** Room is made at once for this much of a window, whose size may be far beyond the input's. */
const MOST_RESERVED = 4096;

function windows(items: ListStream, size: number, stride: number, keepsShort: boolean) {
  let last: List = [];
  let gap = 0;
  let hasEnded = false;
  return derived(items, () => {
    const shown: Value[] = new Array(Math.min(size, MOST_RESERVED));
    let count = 0;
    for (let i = stride; i < last.length; i++) shown[count++] = last[i]!;
    while (count < size && !hasEnded) {
      const item = items.pull();
      if (item === undefined) hasEnded = true;
      else if (gap-- <= 0) shown[count++] = checked(item);
    }
    gap = stride - size;
    if (count < size) shown.length = count;
    last = shown;
    return count === size || (keepsShort && count > 0) ? shown : undefined;
  });
}

function* byteChunks(bytes: ByteStream, size: number): Generator<Uint8Array> {
  let parts: Uint8Array[] = [];
  let missing = size;
  for (let chunk = bytes.pullBytes(); chunk !== undefined; chunk = bytes.pullBytes()) {
    while (chunk.length >= missing) {
      yield concatBytes([...parts, chunk.subarray(0, missing)]);
      [chunk, parts, missing] = [chunk.subarray(missing), [], size];
    }
    parts.push(chunk);
    missing -= chunk.length;
  }
  if (missing < size) yield concatBytes(parts);
}

export const chunkBy = command({
  name: "chunk-by",
  description: "Cut a list into runs of neighbours for which a closure gives the same result.",
  searchTerms: ["runs", "consecutive"],
  io: "list<any> -> list<list<any>>, range -> list<list<any>>",
  required: { closure: arg("closure(any)", "Gives each item's key") },
  examples: [["By sign", "[1 2 -3 4] | chunk-by { $in > 0 }", "[[1, 2], [-3], [4]]"]],
  run: ({ closure }, input, call) => runs(itemsOf(input), call.closure(closure)),
});

function runs(items: ListStream, runner: ClosureRunner): ListStream {
  let run: Value[] | undefined = [];
  let runKey: Value = null;
  return derived(items, () => {
    const done = run;
    if (done === undefined) return undefined;
    for (let item; (item = items.pull()) !== undefined; done.push(item)) {
      const key = runner.on(checked(item));
      if (done.length > 0 && valuesEqual(key, runKey)) continue;
      runKey = key;
      if (done.length === 0) continue;
      run = [item];
      return done;
    }
    run = undefined;
    return done.length > 0 ? done : undefined;
  });
}

const CUTS = ["on", "before", "after"];

export const splitList = command({
  name: "split list",
  description: "Cut a list wherever a separator appears.",
  searchTerms: ["separate", "divide"],
  isConst: true,
  io: "list<any> -> list<list<any>>",
  required: { separator: arg("any", "The item to cut at, or a closure that recognises it") },
  flags: {
    regex: toggle("The separator is a regular expression", "r"),
    split: flag("string", "Cut on the separator, dropping it, or before or after it", undefined, {
      choices: CUTS,
    }),
  },
  examples: [
    ["At blank items", "[a b '' c] | split list ''", "[[a, b], [c]]"],
    ["Keep the separators", "[1 0 2] | split list --split before 0", "[[1], [0, 2]]"],
  ],
  run({ separator, flags: { regex, split = "on" } }, input, call) {
    if (!CUTS.includes(split)) {
      throw shellError("invalid_value", "Invalid value", {
        label: `must be one of ${CUTS.join(", ")}`,
        span: call.spanOf("split"),
      });
    }
    const separates = separator instanceof Closure
      ? predicate(separator, call)
      : regex
      ? matching(compileRegex(coerceText(separator)))
      : (item: Value) => valuesEqual(checked(item), separator);
    return pieces(itemsOf(input), separates, split);
  },
});

function matching(regex: RegExp): (item: Value) => boolean {
  const textual = ["string", "glob", "int", "float", "bool", "datetime"];
  return (item) => textual.includes(kindOf(checked(item))) && regex.test(coerceText(item));
}

function pieces(items: ListStream, separates: (item: Value) => boolean, cut: string): ListStream {
  let next: Value[] | undefined = [];
  return derived(items, () => {
    const piece = next;
    next = undefined;
    for (let item; piece !== undefined && !next && (item = items.pull()) !== undefined;) {
      if (separates(item)) next = cut === "before" ? [item] : [];
      if (next === undefined || cut === "after") piece.push(item);
    }
    return piece;
  });
}
