/** The commands that look for a pattern of bytes. */
import {
  arg,
  bytesOf,
  ByteStream,
  type Call,
  command,
  concatBytes,
  shellError,
  toggle,
} from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { byteSlice } from "../shared/counts.ts";
import { binaryTo, mapBinary } from "./binary_cells.ts";
import { occurrences, occursAt, replacedAt } from "./occurrences.ts";

const pattern = arg("binary", "The bytes to look for");
const all = toggle("Every occurrence, not just the first", "a");
const end = toggle("Search from the end", "e");

function requireBytes(pattern: Uint8Array, parameter: string, call: Call): void {
  if (pattern.length > 0) return;
  throw shellError("type_mismatch", "Type mismatch.", {
    label: "the pattern cannot be empty",
    span: call.spanOf(parameter),
  });
}

function lastBytes(stream: ByteStream, count: number): Uint8Array {
  let tail: Uint8Array = new Uint8Array(0);
  for (let chunk; (chunk = stream.pullBytes());) {
    const joined = chunk.length >= count ? chunk : concatBytes([tail, chunk]);
    tail = joined.subarray(Math.max(joined.length - count, 0));
  }
  stream.close();
  return tail;
}

export const bytesStartsWith = command({
  name: "bytes starts-with",
  description: "Test whether binary data begins with some bytes.",
  io: binaryTo("bool"),
  required: { pattern },
  rest: cellPaths,
  examples: [["Spot gzip data", "0x[1f 8b 08] | bytes starts-with 0x[1f 8b]", "true"]],
  run({ pattern, rest }, input) {
    const test = (bytes: Uint8Array) => occursAt(bytes, pattern, 0);
    if (!(input instanceof ByteStream)) return mapBinary(input, rest, test);
    return test(bytesOf(byteSlice(input, 0, pattern.length)).collectBytes());
  },
});

export const bytesEndsWith = command({
  name: "bytes ends-with",
  description: "Test whether binary data finishes with some bytes.",
  io: binaryTo("bool"),
  required: { pattern },
  rest: cellPaths,
  examples: [["Look for a final newline", "0x[68 69 0a] | bytes ends-with 0x[0a]", "true"]],
  run({ pattern, rest }, input) {
    const test = (bytes: Uint8Array) => occursAt(bytes, pattern, bytes.length - pattern.length);
    if (!(input instanceof ByteStream)) return mapBinary(input, rest, test);
    return test(lastBytes(input, pattern.length));
  },
});

export const bytesIndexOf = command({
  name: "bytes index-of",
  description: "Find where some bytes first occur in binary data, or give -1.",
  io: binaryTo("any"),
  required: { pattern },
  rest: cellPaths,
  flags: { all, end },
  examples: [
    ["Find the first", "0x[01 00 02 00] | bytes index-of 0x[00]", "1"],
    ["List them all", "0x[01 00 02 00] | bytes index-of --all 0x[00]", "[1, 3]"],
  ],
  run({ pattern, rest, flags }, input, call) {
    requireBytes(pattern, "pattern", call);
    return mapBinary(input, rest, (bytes) => {
      const found = occurrences(bytes, pattern, flags);
      return flags.all ? found : found[0] ?? -1;
    });
  },
});

export const bytesRemove = command({
  name: "bytes remove",
  description: "Take the first occurrence of some bytes out of binary data.",
  io: binaryTo("binary"),
  required: { pattern },
  rest: cellPaths,
  flags: { end, all },
  examples: [["Drop every zero", "0x[01 00 02 00] | bytes remove --all 0x[00]", "0x[01 02]"]],
  run({ pattern, rest, flags }, input, call) {
    requireBytes(pattern, "pattern", call);
    return mapBinary(input, rest, (bytes) => {
      const cuts = occurrences(bytes, pattern, flags);
      return replacedAt(bytes, flags.end ? cuts.reverse() : cuts, pattern.length);
    });
  },
});

export const bytesReplace = command({
  name: "bytes replace",
  description: "Replace the first occurrence of some bytes in binary data.",
  io: binaryTo("binary"),
  required: { find: pattern, replace: arg("binary", "The bytes to put in their place") },
  rest: cellPaths,
  flags: { all },
  examples: [["Turn CRLF into LF", "0x[61 0d 0a] | bytes replace 0x[0d 0a] 0x[0a]", "0x[61 0a]"]],
  run({ find, replace, rest, flags }, input, call) {
    requireBytes(find, "find", call);
    return mapBinary(input, rest, (bytes) => {
      return replacedAt(bytes, occurrences(bytes, find, flags), find.length, replace);
    });
  },
});
