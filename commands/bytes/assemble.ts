/** The commands that put binary data together. */
import {
  arg,
  ByteStream,
  command,
  concatBytes,
  flag,
  incorrectValue,
  isInt,
  itemsOf,
  type ListStream,
  toggle,
  typeMismatch,
} from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { countOf } from "../shared/counts.ts";
import { binaryOf, binaryTo, mapBinary } from "./binary_cells.ts";

export const bytesAdd = command({
  name: "bytes add",
  description: "Insert bytes into binary data, by default at its start.",
  io: binaryTo("binary", true),
  required: { data: arg("binary", "The bytes to insert") },
  rest: cellPaths,
  flags: {
    index: flag("int", "How many bytes to pass over first", "i"),
    end: toggle("Count from the end", "e"),
  },
  examples: [
    ["Append a byte", "0x[01 02] | bytes add --end 0x[ff]", "0x[01 02 ff]"],
    ["Insert one", "0x[01 02] | bytes add --index 1 0x[ff]", "0x[01 ff 02]"],
  ],
  run({ data, rest, flags }, input, call) {
    const index = countOf(flags.index ?? 0, call.spanOf("index"));
    return mapBinary(input, rest, (bytes) => {
      const at = flags.end ? Math.max(bytes.length - index, 0) : index;
      return concatBytes([bytes.subarray(0, at), data, bytes.subarray(at)]);
    });
  },
});

export const bytesBuild = command({
  name: "bytes build",
  description: "Make binary data from single bytes and other binary data.",
  io: "nothing -> binary",
  rest: { rest: arg("any", "Binary values, or ints from 0 to 255") },
  examples: [["Mix ints and binary", "bytes build 1 0x[02 03] 255", "0x[01 02 03 ff]"]],
  run: ({ rest }, _input, call) =>
    concatBytes(rest.map((part, i) => {
      if (part instanceof Uint8Array) return part;
      if (!isInt(part)) throw typeMismatch("binary or int", part, call.spanOf("rest", i));
      if (part >= 0 && part <= 255) return Uint8Array.of(Number(part));
      throw incorrectValue(`${part} is out of range for a byte`, call.spanOf("rest", i));
    })),
});

function* separated(items: ListStream, separator: Uint8Array | undefined): Generator<Uint8Array> {
  let lead: Uint8Array | undefined;
  for (const item of items) {
    if (lead !== undefined) yield lead;
    yield binaryOf(item);
    lead = separator;
  }
}

export const bytesCollect = command({
  name: "bytes collect",
  description: "Join a list of binary values into one.",
  io: "list<binary> -> binary, table -> binary",
  optional: { separator: arg("binary", "What to put between the items") },
  examples: [["Join with zeros", "[0x[61] 0x[62]] | bytes collect 0x[00]", "0x[61 00 62]"]],
  run({ separator }, input) {
    const items = itemsOf(input);
    return ByteStream.from("binary", separated(items, separator), items);
  },
});
