import {
  baseOf,
  collect,
  command,
  extensionOf,
  metadataOf,
  Rec,
  ShellError,
  unsupportedInput,
} from "../../../protocol/mod.ts";
import { readFileStream, statOf } from "../../../system/files.ts";
import { decodedLines } from "../../shared/decoding.ts";
import { CONTENT_TYPES, converted } from "../content_types.ts";
import { closureSources, serializeFlag } from "../options.ts";
import { readToml } from "./reader.ts";
import { revisedToml } from "./revision.ts";
import { TomlWriter } from "./writer.ts";

export const fromToml = command({
  name: "from toml",
  description: "Read TOML as a record.",
  io: "string -> record",
  examples: [["Read a section", '"[db]\\nport = 5432" | from toml', "{db: {port: 5432}}"]],
  run: (_, input) => converted(input, readToml(decodedLines(input))),
});

export const toToml = command({
  name: "to toml",
  description: "Write a record as TOML.",
  details: "A record that was opened from a TOML file keeps that file's comments and layout.",
  io: "record -> string",
  flags: serializeFlag,
  examples: [["Write a section", "{db: {port: 5432}} | to toml", '"[db]\\nport = 5432\\n"']],
  run({ flags }, input, call) {
    const record = baseOf(collect(input));
    if (!(record instanceof Rec)) throw unsupportedInput(record, "record");
    const writer = new TomlWriter(closureSources(flags, call));
    const text = revisedFile(metadataOf(input)?.source, record, writer) ?? writer.document(record);
    return converted(input, text, CONTENT_TYPES.toml);
  },
});

function revisedFile(path: string | undefined, record: Rec, writer: TomlWriter) {
  if (path === undefined || extensionOf(path).toLowerCase() !== "toml") return undefined;
  if (!statOf(path)?.isFile) return undefined;
  try {
    return revisedToml(decodedLines(readFileStream(path)), record, writer);
  } catch (error) {
    // The file is only a model. If the record itself is at fault, writing it afresh will say so.
    if (error instanceof ShellError) return undefined;
    throw error;
  }
}
