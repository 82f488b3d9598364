import { collect, command, toggle } from "../../protocol/mod.ts";
import { fromNuon } from "../../protocol/nuon_reader.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";
import { decodedText } from "../shared/decoding.ts";
import { CONTENT_TYPES, converted } from "./content_types.ts";
import { closureSources, indentFlags, indentOf, serializeFlag } from "./options.ts";

export const fromNuonCommand = command({
  name: "from nuon",
  description: "Read NUON, the language's own notation for data. Nothing in it is run.",
  io: "string -> any",
  examples: [["Read a record", "'{size: 2kb, tags: [x y]}' | from nuon | get size", "2000b"]],
  run: (_, input) => converted(input, fromNuon(decodedText(input))),
});

export const toNuonCommand = command({
  name: "to nuon",
  description: "Write a value as NUON, the language's own notation for data.",
  io: "any -> string",
  flags: {
    raw: toggle("Leave out all the space that can go; overrides any indentation", "r"),
    ...indentFlags,
    ...serializeFlag,
    "raw-strings": toggle("Write text that has quotes or backslashes as r#'…'#", "R"),
    "list-of-records": toggle("Write each table as a list of records", "l"),
    "no-commas": toggle("Part items by space alone", "c"),
    pretty: toggle("Indent, and line up the columns of tables", "p"),
  },
  examples: [
    ["Write a record", "{a: [1 2]} | to nuon", "'{a: [1, 2]}'"],
    ["Spell out each row", "[[n]; [1] [2]] | to nuon --list-of-records", "'[{n: 1}, {n: 2}]'"],
  ],
  run({ flags }, input, call) {
    const indent = indentOf(flags, call) ?? (flags.pretty ? "  " : undefined);
    const compact = flags.raw || indent === "";
    const text = toNuon(collect(input), {
      indent: compact ? undefined : indent,
      compact,
      noCommas: flags["no-commas"],
      noTables: flags["list-of-records"],
      rawStrings: flags["raw-strings"],
      sources: closureSources(flags, call),
    });
    return converted(input, text, CONTENT_TYPES.nuon);
  },
});
