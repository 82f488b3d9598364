import {
  Columns,
  command,
  type FlagValues,
  Rec,
  toggle,
  type Value,
} from "../../../protocol/mod.ts";
import { decodedLines } from "../../shared/decoding.ts";
import { converted } from "../content_types.ts";
import { RecordBuilder } from "../../../protocol/record_builder.ts";
import { type Attributes, localName, readXml, type XmlBuilder } from "./reader.ts";

const flags = {
  "keep-comments": toggle("Keep comments, with ! for a tag"),
  "allow-dtd": toggle("Read a document that has a DTD, and expand its entities"),
  "keep-pi": toggle("Keep processing instructions, with ?name for a tag"),
};

export const fromXml = command({
  name: "from xml",
  description: "Read XML as nested records of tag, attributes and content.",
  details: "A piece of text is a record too, with null for its tag and attributes.",
  io: "string -> record",
  flags,
  examples: [[
    "Read an element",
    `'<b id="1">hi</b>' | from xml`,
    "{tag: b, attributes: {id: '1'}, content: [{tag: null, attributes: null, content: hi}]}",
  ]],
  run({ flags }, input) {
    return converted(input, readXml(decodedLines(input), recordBuilder(flags), flags["allow-dtd"]));
  },
});

function recordBuilder(kept: FlagValues<typeof flags>): XmlBuilder<Rec> {
  const columns = Columns.of(["tag", "attributes", "content"]);
  const entry = (tag: string | null, attributes: Rec | null, content: Value) =>
    new Rec(columns, [tag, attributes, content]);
  return {
    element: (name, attributes, content) => entry(localName(name), recordOf(attributes), content),
    text(text) {
      const trimmed = text.trim();
      return trimmed === "" ? undefined : entry(null, null, trimmed);
    },
    comment: (text) => kept["keep-comments"] ? entry("!", null, text) : undefined,
    instruction: (name, text) =>
      kept["keep-pi"] ? entry(`?${name}`, null, text || null) : undefined,
  };
}

/** Prefixes are dropped, unless two attributes would then have one name. */
function recordOf(attributes: Attributes, nameOf = localName): Rec {
  if (attributes.length === 0) return Rec.empty;
  const fields = new RecordBuilder();
  for (let i = 0; i < attributes.length; i += 2) {
    if (attributes[i] === "xmlns" || attributes[i]!.startsWith("xmlns:")) continue;
    const name = nameOf(attributes[i]!);
    if (fields.has(name)) return recordOf(attributes, String);
    fields.add(name, attributes[i + 1]!);
  }
  return fields.finish();
}
