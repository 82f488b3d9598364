import {
  arg,
  ByteStream,
  command,
  DateTime,
  isList,
  itemsOf,
  metadataOf,
  toText,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import type { TextBuffer } from "../../protocol/text_buffer.ts";
import { joinedStream } from "../shared/text_stream.ts";

/** How much of a list to join at a time. */
const BATCH = 4096;

/** The display settings play no part. */
function textOf(item: Value): string {
  if (typeof item === "string") return item;
  return item instanceof DateTime ? item.toRfc2822() : toText(item, { separator: "\n" });
}

function write(item: Value, buffer: TextBuffer): void {
  if (typeof item === "number") buffer.addInt(item);
  else buffer.add(textOf(item));
}

function* joinedList(items: readonly Value[], separator: string) {
  for (let start = 0; start < items.length; start += BATCH) {
    if (start > 0) yield separator;
    yield items.slice(start, start + BATCH).map(textOf).join(separator);
  }
}

export const strJoin = command({
  name: "str join",
  description: "Join the items of a list into one string.",
  io: "list<any> -> string, string -> string",
  isConst: true,
  optional: { separator: arg("string", "What to put between the items") },
  examples: [
    ["Run items together", "[note book] | str join", "'notebook'"],
    ["Separate them", "[1 2 3] | str join ' + '", "'1 + 2 + 3'"],
  ],
  run({ separator = "" }, input) {
    if (input instanceof ByteStream && input.kind !== "binary") {
      return withMetadata(ByteStream.from("string", input.texts(), input), input.metadata);
    }
    const metadata = metadataOf(input);
    if (isList(input)) {
      return withMetadata(ByteStream.from("string", joinedList(input, separator)), metadata);
    }
    return withMetadata(joinedStream(itemsOf(input), write, separator), metadata);
  },
});
