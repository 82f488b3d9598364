import { command, escapeRegex } from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { mapText, textTo } from "./text_cells.ts";

export const strEscapeRegex = command({
  name: "str escape-regex",
  description: "Escape text so that a regular expression matches it literally.",
  io: textTo("string"),
  isConst: true,
  rest: cellPaths,
  examples: [["Escape a price", "'$4.50' | str escape-regex", "'\\$4\\.50'"]],
  run: ({ rest }, input) => mapText(input, rest, escapeRegex),
});
