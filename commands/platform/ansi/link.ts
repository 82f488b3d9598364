import { command, flag, typeMismatch } from "../../../protocol/mod.ts";
import { cellPaths, mapCells } from "../../shared/cells.ts";
import { textTo } from "../../strings/text_cells.ts";

export const ansiLink = command({
  name: "ansi link",
  description: "Make a URL into a link that terminals let you click.",
  io: textTo("string"),
  rest: { "cell path": cellPaths.rest },
  flags: { text: flag("string", "What to show instead of the URL", "t") },
  examples: [
    ["Label a link", "'https://example.com' | ansi link --text docs | ansi strip", "'docs'"],
  ],
  run: ({ "cell path": paths, flags }, input) =>
    mapCells(input, paths, (url) => {
      if (typeof url !== "string") throw typeMismatch("string", url);
      return `\x1b]8;;${url}\x1b\\${flags.text ?? url}\x1b]8;;\x1b\\`;
    }),
});
