import { command } from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { binaryTo, mapBinary } from "./binary_cells.ts";

export const bytesLength = command({
  name: "bytes length",
  description: "Count the bytes in binary data.",
  io: binaryTo("int", true),
  isConst: true,
  rest: cellPaths,
  examples: [["Measure each item", "[0x[] 0x[01 02]] | bytes length", "[0, 2]"]],
  run: ({ rest }, input) => mapBinary(input, rest, (bytes) => bytes.length),
});
