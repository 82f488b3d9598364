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
      if (input instanceof ByteStream) return result(input);
      if (input instanceof ListStream || input instanceof Range) {
        const textOf = (item: Value) => plainText(item, "\n", sources);
        return result(joinedStream(itemsOf(input), textOf, "\n", endsLines));
      }
      const hasLines = isList(input) ? input.length > 0 : input instanceof Rec && input.size > 0;
      return result(plainText(input, "\n", sources) + (hasLines && endsLines ? "\n" : ""));
    },
  })
);

function plainText(value: Value, separator: string, sources: Sources | undefined): string {
  if (typeof value !== "object") return toText(value);
  if (isList(value)) return value.map((item) => plainText(item, ", ", sources)).join(separator);
  if (value instanceof Rec) {
    const { keys, values } = value;
    let text = "";
    for (let i = 0; i < keys.length; i++) {
      text += `${i === 0 ? "" : separator}${keys[i]}: ${plainText(values[i]!, ", ", sources)}`;
    }
    return text;
  }
  if (value instanceof CustomValue) return plainText(value.toBase(), separator, sources);
  return value instanceof Closure && sources
    ? closureText(value, sources)
    : toText(value, UNROUNDED);
}
