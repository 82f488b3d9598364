/** The first words of families of commands. Each, alone, lists its family. */
import { command } from "../../protocol/mod.ts";
import { helpFor } from "./help.ts";

const FAMILIES: Readonly<Record<string, readonly [category: string, subject: string]>> = {
  abbr: ["platform", "Abbreviations for the interactive shell."],
  config: ["env", "Edit and inspect the configuration."],
  keybindings: ["platform", "The interactive shell's keys."],
  attr: ["core", "Attributes for custom commands."],
  bits: ["bits", "Work on the bits of ints and binary."],
  bytes: ["bytes", "Work on binary data."],
  date: ["date", "Work with dates and time zones."],
  detect: ["strings", "Find structure in text."],
  error: ["core", "Raise errors."],
  format: ["strings", "Lay values out as text."],
  from: ["formats", "Read data in a format."],
  hash: ["hash", "Compute digests."],
  into: ["conversions", "Convert values to another type."],
  kv: ["kv", "Keep values under keys."],
  math: ["math", "Calculate."],
  path: ["path", "Take paths apart and put them together."],
  plugin: ["plugin", "Manage plugins."],
  query: ["database", "Query data."],
  random: ["random", "Make random values."],
  roll: ["filters", "Rotate a table's rows or columns."],
  scope: ["core", "List what is defined."],
  split: ["strings", "Cut values into parts."],
  stor: ["database", "Keep tables in the session's SQLite database."],
  str: ["strings", "Work on text."],
  sys: ["system", "Describe this computer."],
  term: ["platform", "Ask about the terminal."],
  to: ["formats", "Write data in a format."],
  url: ["network", "Take URLs apart and put them together."],
  view: ["debug", "Show source and compiled code."],
};

export const families = Object.entries(FAMILIES).map(([name, [category, description]]) =>
  command({
    name,
    description,
    category,
    io: "nothing -> any",
    needs: [`${name} *`],
    examples: [],
    needsMainThread: true,
    run: (_, __, call) => helpFor(name, call),
  })
);
