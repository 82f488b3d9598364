import { ByteStream, command, toggle, utf8Length } from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { graphemeCount } from "./graphemes.ts";
import { mapText, textTo } from "./text_cells.ts";
import { codePointCount, countsGraphemes, unitFlags } from "./text_units.ts";

export const strLength = command({
  name: "str length",
  description: "Measure text, in UTF-8 bytes unless told otherwise.",
  io: textTo("int"),
  isConst: true,
  rest: cellPaths,
  flags: { ...unitFlags, chars: toggle("Count code points", "c") },
  examples: [
    ["Count bytes", "[tea thé] | str length", "[3, 4]"],
    ["Count what a reader sees", "'thé' | str length --grapheme-clusters", "3"],
  ],
  run({ rest, flags }, input) {
    if (countsGraphemes({ ...flags, "code-points": flags.chars })) {
      return mapText(input, rest, graphemeCount);
    }
    const measure = flags.chars ? codePointCount : utf8Length;
    // A program's output is collected, which drops its last newline.
    if (!(input instanceof ByteStream) || input.check !== undefined || rest.length > 0) {
      return mapText(input, rest, measure);
    }
    return input.texts().reduce((total, text) => total + measure(text), 0);
  },
});
