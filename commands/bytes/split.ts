import {
  arg,
  bytesOf,
  type ByteStream,
  command,
  concatBytes,
  encodeUtf8,
  incorrectValue,
  ListStream,
} from "../../protocol/mod.ts";
import { occurrences } from "./occurrences.ts";

function* partsOf(stream: ByteStream, separator: Uint8Array): Generator<Uint8Array> {
  let searched: Uint8Array[] = [];
  // The last few bytes may be the start of a separator, so are searched again with the next chunk.
  let tail: Uint8Array = new Uint8Array(0);
  for (let chunk; (chunk = stream.pullBytes());) {
    const bytes = tail.length === 0 ? chunk : concatBytes([tail, chunk]);
    let start = 0;
    for (const cut of occurrences(bytes, separator, { all: true })) {
      yield concatBytes([...searched, bytes.subarray(start, cut)]);
      searched = [];
      start = cut + separator.length;
    }
    const open = bytes.subarray(start);
    const settled = Math.max(open.length - separator.length + 1, 0);
    searched.push(open.subarray(0, settled));
    tail = open.subarray(settled);
  }
  stream.close();
  yield concatBytes([...searched, tail]);
}

export const bytesSplit = command({
  name: "bytes split",
  description: "Cut binary data into a list at each separator.",
  io: "binary -> list<binary>",
  required: { separator: arg("oneof<binary, string>", "What lies between the parts") },
  examples: [["Cut at zeros", "0x[61 00 62 63] | bytes split 0x[00]", "[0x[61], 0x[62 63]]"]],
  run({ separator }, input, call) {
    if (separator.length === 0) {
      throw incorrectValue("the separator can't be empty", call.spanOf("separator"));
    }
    const stream = bytesOf(input);
    const bytes = typeof separator === "string" ? encodeUtf8(separator) : separator;
    return ListStream.from(partsOf(stream, bytes), stream);
  },
});
