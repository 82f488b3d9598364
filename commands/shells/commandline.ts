import {
  arg,
  command,
  flag,
  incompatibleParameters,
  missingParameter,
  notSupported,
  toggle,
} from "../../protocol/mod.ts";
import { clustersOf } from "../shared/display_width.ts";
import { LINE } from "./line.ts";

export const commandline = command({
  name: "commandline",
  category: "core",
  description: "Give the text of the entry that is being edited or is about to run.",
  io: "nothing -> string",
  examples: [["Read back an edit", "commandline edit 'ls -a'; commandline", "'ls -a'"]],
  needsMainThread: true,
  run: (_, __, call) => call.resource(LINE).text,
});

export const commandlineEdit = command({
  name: "commandline edit",
  category: "core",
  description: "Change the entry that is being edited, or fill in the next one.",
  io: "nothing -> nothing",
  required: { str: arg("string", "The text") },
  flags: {
    append: toggle("Add the text at the end", "a"),
    insert: toggle("Add the text at the cursor", "i"),
    replace: toggle("Put the text in the entry's place, which is the default", "r"),
    accept: toggle("Then run the entry", "A"),
  },
  examples: [
    ["Add to the entry", "commandline edit ls; commandline edit -a ' -l'; commandline", "'ls -l'"],
  ],
  needsMainThread: true,
  run({ str, flags }, _, call) {
    if ([flags.append, flags.insert, flags.replace].filter(Boolean).length > 1) {
      throw incompatibleParameters("choose one of --append, --insert and --replace");
    }
    const line = call.resource(LINE);
    if (flags.append) line.text += str;
    else {
      const before = flags.insert ? line.text.slice(0, line.cursor) : "";
      line.text = before + str + (flags.insert ? line.text.slice(line.cursor) : "");
      line.cursor = before.length + str.length;
    }
    line.isAccepted = flags.accept;
    return null;
  },
});

export const commandlineGetCursor = command({
  name: "commandline get-cursor",
  category: "core",
  description: "Give the cursor's place in the entry, counted in visible characters.",
  io: "nothing -> int",
  examples: [[
    "After an edit it is at the end",
    "commandline edit añb; commandline get-cursor",
    "3",
  ]],
  needsMainThread: true,
  run(_, __, call) {
    const { text, cursor } = call.resource(LINE);
    return clustersOf(text.slice(0, cursor)).length;
  },
});

export const commandlineSetCursor = command({
  name: "commandline set-cursor",
  category: "core",
  description: "Move the cursor within the entry.",
  io: "nothing -> nothing",
  optional: { pos: arg("int", "How many visible characters should come before it") },
  flags: { end: toggle("Move it to the end", "e") },
  examples: [[
    "Insert in the middle",
    "commandline edit ac; commandline set-cursor 1; commandline edit -i b; commandline",
    "'abc'",
  ]],
  needsMainThread: true,
  run({ pos, flags }, _, call) {
    if (pos === undefined && !flags.end) throw missingParameter("pos, or --end");
    const line = call.resource(LINE);
    const count = pos === undefined ? undefined : Math.max(0, Number(pos));
    line.cursor = clustersOf(line.text).slice(0, count).join("").length;
    return null;
  },
});

export const commandlineSetPrompt = command({
  name: "commandline set-prompt",
  category: "core",
  description: "Not supported: it redraws the prompt from a background job, and nook has none.",
  io: "nothing -> nothing, string -> nothing",
  optional: { prompt: arg("string", "The left prompt") },
  flags: {
    right: flag("string", "The right prompt", "r"),
    indicator: flag("string", "The indicator", "i"),
    "vi-insert": flag("string", "The indicator in vi's insert mode"),
    "vi-normal": flag("string", "The indicator in vi's normal mode"),
    multiline: flag("string", "The indicator on further lines", "m"),
  },
  examples: [["Set the prompt instead", "$env.PROMPT_COMMAND = 'ready'"]],
  needsMainThread: true,
  run() {
    throw notSupported("`commandline set-prompt`", undefined, "Set $env.PROMPT_COMMAND.");
  },
});
