import { arg, ByteStream, command, outOfDomain, typeName } from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { byteSlice } from "../shared/counts.ts";
import { endWithin, startWithin } from "../shared/range_bounds.ts";
import { binaryTo } from "./binary_cells.ts";

export const bytesAt = command({
  name: "bytes at",
  description: "Take the part of binary data that lies in a range of positions.",
  io: binaryTo("binary", true),
  required: { range: arg("range", "The positions to keep; negative ones count from the end") },
  rest: cellPaths,
  examples: [
    ["Take the middle", "0x[0a 0b 0c 0d] | bytes at 1..2", "0x[0b 0c]"],
    ["Take the last byte", "0x[0a 0b 0c 0d] | bytes at (-1)..", "0x[0d]"],
  ],
  run({ range, rest }, input, call) {
    if (range.isFloat) throw outOfDomain("float ranges are not supported", call.spanOf("range"));
    if (input instanceof ByteStream && range.start >= 0 && (range.end ?? 0) >= 0) {
      return byteSlice(input, startWithin(range, Infinity), endWithin(range, Infinity));
    }
    return mapCells(input instanceof ByteStream ? input.collectBytes() : input, rest, (bytes) => {
      if (!(bytes instanceof Uint8Array)) {
        throw outOfDomain(`only binary values are supported, but got ${typeName(bytes)}`);
      }
      return bytes.subarray(startWithin(range, bytes.length), endWithin(range, bytes.length));
    });
  },
});
