import { internals } from "../../../engine/call.ts";
import { coerceText, command, shellError, toggle } from "../../../protocol/mod.ts";
import { paint } from "../../shared/ansi_style.ts";
import { mapItems } from "../../shared/cells.ts";
import { highlight } from "./highlighting.ts";
import { preview } from "./preview.ts";

export const nuHighlight = command({
  name: "nu-highlight",
  category: "strings",
  description: "Colour source code as the interactive shell does.",
  searchTerms: ["syntax", "color"],
  io: "string -> string",
  flags: { "reject-garbage": toggle("Fail if the code does not parse", "r") },
  needs: ["*"],
  examples: [["Colour a number", "'42' | nu-highlight", '"\\e[1;35m42\\e[0m"']],
  needsMainThread: true,
  run: ({ flags }, input, call) =>
    mapItems(input, (value) => {
      const { engine, scope } = internals(call);
      const text = coerceText(value);
      const parsed = preview(engine, text, scope);
      const [fault] = parsed.errors;
      if (flags["reject-garbage"] && fault !== undefined) {
        throw shellError("outsidespan", "The code has invalid syntax.", {
          label: `${fault.message} ${fault.labels[0]?.text ?? ""}`,
        });
      }
      const pieces = highlight(text, parsed, call.env);
      return pieces.map(({ text, style }) => paint(text, style)).join("");
    }),
});
