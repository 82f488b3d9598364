import { checkNesting } from "../../../protocol/limits.ts";
import { command, type FlagValues, Rec, toggle, type Value } from "../../../protocol/mod.ts";
import { decodedLines } from "../../shared/decoding.ts";
import { converted } from "../content_types.ts";
import {
  localName,
  rootElement,
  XmlComment,
  XmlElement,
  XmlProcessingInstruction,
  XmlText,
} from "./document.ts";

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
    const root = rootElement(decodedLines(input), flags["allow-dtd"]);
    return converted(input, elementRecord(root, flags, 1));
  },
});

function entry(tag: string | null, attributes: Rec | null, content: Value): Rec {
  return Rec.of({ tag, attributes, content });
}

function elementRecord(element: XmlElement, kept: FlagValues<typeof flags>, depth: number): Rec {
  checkNesting(depth);
  const content: Rec[] = [];
  for (const node of element.children) {
    if (node instanceof XmlElement) content.push(elementRecord(node, kept, depth + 1));
    else if (node instanceof XmlText) {
      const text = node.text.trim();
      if (text !== "") content.push(entry(null, null, text));
    } else if (node instanceof XmlComment) {
      if (kept["keep-comments"]) content.push(entry("!", null, node.content));
    } else if (node instanceof XmlProcessingInstruction && kept["keep-pi"]) {
      content.push(entry(`?${node.name}`, null, node.content || null));
    }
  }
  return entry(localName(element.name), attributesOf(element), content);
}

/** Prefixes are dropped, unless two attributes would then have one name. */
function attributesOf(element: XmlElement): Rec {
  const all = Object.entries(element.attributes).filter(([name]) => !/^xmlns(?::|$)/.test(name));
  if (all.length === 0) return Rec.empty;
  const local = Rec.from(all.map(([name, value]) => [localName(name), value]));
  return local.size === all.length ? local : Rec.from(all);
}
