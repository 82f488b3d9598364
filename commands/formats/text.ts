import {
  ByteStream,
  Closure,
  command,
  CustomValue,
  DEFAULT_FILESIZE_STYLE,
  isList,
  itemsOf,
  ListStream,
  Range,
  Rec,
  type Sources,
  toggle,
  toText,
  type Value,
} from "../../protocol/mod.ts";
import { closureText } from "../../protocol/serialize.ts";
import { buildText, type TextBuffer } from "../../protocol/text_buffer.ts";
import { joinedStream } from "../shared/text_stream.ts";
import { CONTENT_TYPES, converted } from "./content_types.ts";
import { closureSources, serializeFlag } from "./options.ts";

const UNROUNDED = { filesize: { ...DEFAULT_FILESIZE_STYLE, precision: null } };

export const toTextCommands = ["to text", "to txt"].map((name) =>
  command({
    name,
    description: "Write a value as plain text, with a line for each item or field.",
    io: "any -> string",
    flags: { "no-newline": toggle("Leave out the last line end", "n"), ...serializeFlag },
    examples: [
      ["Write a list", `[tea 2] | ${name}`, '"tea\\n2\\n"'],
      ["Write a record", `{a: 1, b: [2 3]} | ${name} --no-newline`, '"a: 1\\nb: 2, 3"'],
    ],
    run({ flags }, input, call) {
      const sources = closureSources(flags, call);
      const endsLines = !flags["no-newline"];
      const result = (text: string | ByteStream) => converted(input, text, CONTENT_TYPES.text);
      const write = (item: Value, buffer: TextBuffer) => writePlain(item, "\n", sources, buffer);
      if (input instanceof ByteStream || typeof input === "string") return result(input);
      if (input instanceof ListStream || input instanceof Range) {
        return result(joinedStream(itemsOf(input), write, "\n", endsLines));
      }
      const hasLines = isList(input) ? input.length > 0 : input instanceof Rec && input.size > 0;
      const text = isList(input) && input.every((item) => typeof item === "string")
        ? input.join("\n")
        : buildText((buffer) => write(input, buffer));
      return result(text + (hasLines && endsLines ? "\n" : ""));
    },
  })
);

function writePlain(
  value: Value,
  separator: string,
  sources: Sources | undefined,
  buffer: TextBuffer,
): void {
  if (typeof value === "string") buffer.add(value);
  else if (typeof value === "number") buffer.addInt(value);
  else if (isList(value) || value instanceof Rec) {
    const items = isList(value) ? value : value.values;
    for (let i = 0; i < items.length; i++) {
      if (i > 0) buffer.add(separator);
      if (!isList(value)) {
        buffer.add(value.keys[i]!);
        buffer.add(": ");
      }
      writePlain(items[i]!, ", ", sources, buffer);
    }
  } else if (value instanceof CustomValue) writePlain(value.toBase(), separator, sources, buffer);
  else if (value instanceof Closure && sources) buffer.add(closureText(value, sources));
  else buffer.add(toText(value, UNROUNDED));
}
