import { command, textStyleOf, toText } from "../../../protocol/mod.ts";
import { stripEscapes } from "../../shared/ansi_style.ts";
import { cellPaths, mapCells } from "../../shared/cells.ts";
import { textTo } from "../../strings/text_cells.ts";

export const ansiStrip = command({
  name: "ansi strip",
  description: "Remove escape codes, and control characters other than tab and newline, from text.",
  io: textTo("string"),
  rest: { "cell path": cellPaths.rest },
  examples: [["Remove colour", '"\\e[1;31mwarning\\e[0m" | ansi strip', "'warning'"]],
  run({ "cell path": paths }, input, call) {
    const style = textStyleOf(call.env);
    return mapCells(input, paths, (value) => {
      return stripEscapes(toText(value, style)).replace(/[^\P{Cc}\t\n]/gu, "");
    });
  },
});
