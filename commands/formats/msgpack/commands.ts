import {
  bytesOf,
  type ByteStream,
  collect,
  command,
  flag,
  ListStream,
  type PipelineData,
  toggle,
} from "../../../protocol/mod.ts";
import { countOf } from "../../shared/counts.ts";
import { unpack, zlib } from "../compression.ts";
import { CONTENT_TYPES, converted } from "../content_types.ts";
import { closureSources, serializeFlag } from "../options.ts";
import { msgpackError, readMsgpack, writeMsgpack } from "./codec.ts";

const readingFlags = { objects: toggle("Read one value after another, as a stream") };

function valuesIn(bytes: ByteStream, objects: boolean): PipelineData {
  if (objects) return ListStream.from(readMsgpack(bytes), bytes);
  const [value, extra] = readMsgpack(bytes);
  if (value === undefined) throw msgpackError("there is no data");
  if (extra === undefined) return value;
  throw msgpackError("Additional data after the end of the value; read several with --objects");
}

export const fromMsgpack = command({
  name: "from msgpack",
  description: "Read MessagePack.",
  io: "binary -> any",
  flags: readingFlags,
  examples: [
    ["Read a map", "0x[81 a1 6e 07] | from msgpack", "{n: 7}"],
    ["Read several values", "0x[01 c3] | from msgpack --objects", "[1, true]"],
  ],
  run: ({ flags }, input) => converted(input, valuesIn(bytesOf(input), flags.objects)),
});

export const fromMsgpackz = command({
  name: "from msgpackz",
  description: "Read MessagePack that is compressed with Brotli.",
  io: "binary -> any",
  flags: readingFlags,
  examples: [["Read back a list", "[1 a] | to msgpackz | from msgpackz", "[1, a]"]],
  run({ flags }, input) {
    const unpacked = unpack("brotliDecompressSync", bytesOf(input).collectBytes());
    return converted(input, valuesIn(bytesOf(unpacked), flags.objects));
  },
});

export const toMsgpack = command({
  name: "to msgpack",
  description: "Write a value as MessagePack. File sizes and durations become ints.",
  io: "any -> binary",
  flags: serializeFlag,
  examples: [["Write a record", "{n: 7} | to msgpack", "0x[81 a1 6e 07]"]],
  run({ flags }, input, call) {
    const bytes = writeMsgpack(collect(input), closureSources(flags, call));
    return converted(input, bytes, CONTENT_TYPES.msgpack);
  },
});

export const toMsgpackz = command({
  name: "to msgpackz",
  description: "Write a value as MessagePack, compressed with Brotli.",
  io: "any -> binary",
  flags: {
    quality: flag("int", "How hard to compress, from 0 to 11; 3 by default", "q"),
    "window-size": flag("int", "The window, as a power of two from 10 to 24; 20 by default", "w"),
    ...serializeFlag,
  },
  examples: [["Compress hard", "1..3 | to msgpackz --quality 11 | from msgpackz", "[1, 2, 3]"]],
  run({ flags }, input, call) {
    const within = (
      name: "quality" | "window-size",
      usual: number,
      least: number,
      most: number,
    ) => {
      return Math.min(Math.max(countOf(flags[name] ?? usual, call.spanOf(name)), least), most);
    };
    const { brotliCompressSync, constants } = zlib();
    const params = {
      [constants.BROTLI_PARAM_QUALITY]: within("quality", 3, 0, 11),
      [constants.BROTLI_PARAM_LGWIN]: within("window-size", 20, 10, 24),
    };
    const bytes = writeMsgpack(collect(input), closureSources(flags, call));
    return converted(input, new Uint8Array(brotliCompressSync(bytes, { params })));
  },
});
