import { fromJson, type JsonOptions, JsonReader } from "../../protocol/json_reader.ts";
import { JsonWriter, toJson } from "../../protocol/json_writer.ts";
import { countLines } from "../../protocol/malformed.ts";
import {
  bytesOf,
  command,
  itemsOf,
  ListStream,
  type PipelineData,
  toggle,
  type Value,
} from "../../protocol/mod.ts";
import { decodedValue, lineBlocks } from "../shared/decoding.ts";
import { bufferedStream } from "../shared/text_stream.ts";
import { CONTENT_TYPES, converted } from "./content_types.ts";
import { closureSources, collectData, indentFlags, indentOf, serializeFlag } from "./options.ts";

export const fromJsonCommand = command({
  name: "from json",
  description: "Read JSON. Comments, spare commas and unquoted keys are allowed too.",
  io: "string -> any",
  flags: {
    objects: toggle("Read one value after another, as a stream", "o"),
    strict: toggle("Allow only what the JSON standard does", "s"),
  },
  examples: [
    ["Ints and floats stay apart", `'{"n": 2, "x": 2.0}' | from json`, "{n: 2, x: 2.0}"],
    ["Read several values", `'{"n": 1} {"n": 2}' | from json --objects`, "[[n]; [1] [2]]"],
  ],
  run({ flags }, input) {
    const options = { lenient: !flags.strict };
    if (flags.objects) return converted(input, jsonStream(input, options));
    const text = decodedValue(input);
    return converted(input, text === "" ? null : fromJson(text, options));
  },
});

export const toJsonCommand = command({
  name: "to json",
  description: "Write a value as JSON.",
  io: "any -> string",
  flags: { raw: toggle("Write one line, without spaces", "r"), ...indentFlags, ...serializeFlag },
  examples: [["Write one line", "{a: [1 2.0]} | to json --raw", `'{"a":[1,2.0]}'`]],
  run({ flags }, input, call) {
    const indent = flags.raw ? undefined : indentOf(flags, call) ?? "  ";
    const style = { indent, prefersExponents: !flags.raw, sources: closureSources(flags, call) };
    const text = toJson(collectData(input), style);
    return converted(input, text, CONTENT_TYPES.json);
  },
});

export const jsonLinesCommands = ["jsonl", "ndjson"].flatMap((format) => [
  command({
    name: `from ${format}`,
    description: "Read JSON Lines, one value a line, as a stream.",
    io: "string -> list<any>",
    examples: [["Read two lines", `"[1]\\nnull\\n" | from ${format}`, "[[1], null]"]],
    run: (_, input) => converted(input, jsonStream(input, {})),
  }),
  command({
    name: `to ${format}`,
    description: "Write each item as one line of JSON.",
    io: "any -> string",
    flags: serializeFlag,
    examples: [["Write two lines", `[[1] null] | to ${format}`, '"[1]\\nnull\\n"']],
    run({ flags }, input, call) {
      const writer = new JsonWriter({ sources: closureSources(flags, call) });
      const lines = bufferedStream(itemsOf(input), (item, buffer) => {
        writer.write(item, buffer);
        buffer.add("\n");
      });
      return converted(input, lines, CONTENT_TYPES.jsonl);
    },
  }),
]);

function jsonStream(input: PipelineData, options: JsonOptions): ListStream {
  const bytes = bytesOf(input);
  return ListStream.from(jsonValues(lineBlocks(bytes), options), bytes);
}

/** An unfinished value longer than this waits until its text has doubled, to keep retries linear. */
const LONG_VALUE = 64 * 1024;

function* jsonValues(blocks: Iterator<string>, options: JsonOptions): Generator<Value> {
  let unread = "";
  let linesBefore = 0;
  for (let isLast = false; !isLast;) {
    let text = unread;
    do {
      const block = blocks.next();
      if (block.done) isLast = true;
      else text += block.value;
    } while (!isLast && unread.length > LONG_VALUE && text.length < 2 * unread.length);

    const reader = new JsonReader(text, options, linesBefore);
    let finished = 0;
    try {
      for (let value = reader.next(); value !== undefined; value = reader.next()) {
        finished = reader.at;
        yield value;
      }
    } catch (error) {
      // A fault at the very end only means that the value goes on in the next block.
      if (isLast || reader.at < text.length) throw error;
    }
    linesBefore += countLines(text, finished);
    unread = text.slice(finished);
  }
}
