import {
  arg,
  ByteStream,
  command,
  DateTime,
  isList,
  itemsOf,
  type ListStream,
  metadataOf,
  toText,
  type Value,
  withMetadata,
} from "../../protocol/mod.ts";
import { textStream } from "../shared/text_stream.ts";

/** How much of a list to join at a time. */
const BATCH = 4096;

function joined(items: ListStream, separator: string, text: (item: Value) => string): ByteStream {
  let lead = "";
  return textStream(items, (item) => {
    const piece = lead + text(item);
    lead = separator;
    return piece;
  });
}

function* joinedList(items: readonly Value[], separator: string, text: (item: Value) => string) {
  for (let start = 0; start < items.length; start += BATCH) {
    if (start > 0) yield separator;
    yield items.slice(start, start + BATCH).map(text).join(separator);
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
  run({ separator = "" }, input, call) {
    const style = { separator: "\n", filesize: call.env.filesizeStyle };
    const text = (item: Value) => item instanceof DateTime ? item.toRfc2822() : toText(item, style);
    const metadata = metadataOf(input);
    if (isList(input)) {
      return withMetadata(ByteStream.from("string", joinedList(input, separator, text)), metadata);
    }
    return withMetadata(joined(itemsOf(input), separator, text), metadata);
  },
});
