import { internals } from "../../../engine/call.ts";
import { collect, command, flag, incorrectValue, Rec, toggle } from "../../../protocol/mod.ts";
import { LINE } from "../line.ts";
import { completions } from "./completions.ts";
import { completePath } from "./paths.ts";
import { Stem } from "./spot.ts";
import { matchingOf } from "./suggestion.ts";

const TYPES = ["directory", "path", "glob"];

export const commandlineComplete = command({
  name: "commandline complete",
  category: "core",
  description: "List what Tab would offer for the input, or for the line being edited.",
  io: "nothing -> oneof<list<string>, list<record>>, string -> oneof<list<string>, list<record>>",
  flags: {
    detailed: toggle("Give a record for each, with its description and span", "d"),
    type: flag("string", "Complete the text as a directory, path or glob", undefined, {
      choices: TYPES,
    }),
  },
  needs: ["*"],
  examples: [["Finish a command's name", "'str rever' | commandline complete", "['str reverse']"]],
  needsMainThread: true,
  run({ flags: { detailed, type } }, input, call) {
    if (type !== undefined && !TYPES.includes(type)) {
      throw incorrectValue(`expected one of ${TYPES.join(", ")}`, call.spanOf("type"));
    }
    const { text, cursor } = call.resource(LINE);
    const line = String(collect(input) ?? text.slice(0, cursor));
    const suggestions = type === undefined
      ? completions(internals(call), line)
      : completePath(new Stem(line, 0, matchingOf(call.env)), call.env, () => type !== "directory");
    return suggestions.map(({ text, start, end, description, kind }) =>
      detailed ? Rec.of({ value: text, span: Rec.of({ start, end }), description, kind }) : text
    );
  },
});
