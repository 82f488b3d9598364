import { command } from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { binaryTo, mapBinary } from "./binary_cells.ts";

export const bytesReverse = command({
  name: "bytes reverse",
  description: "Put the bytes of binary data in the opposite order.",
  io: binaryTo("binary"),
  rest: cellPaths,
  examples: [["Swap the byte order", "0x[00 00 01 2c] | bytes reverse", "0x[2c 01 00 00]"]],
  run: ({ rest }, input) => mapBinary(input, rest, (bytes) => bytes.toReversed()),
});
