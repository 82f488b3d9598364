import { checkNesting } from "../../../protocol/limits.ts";
import {
  cantConvert,
  collect,
  command,
  flag,
  type FlagValues,
  isList,
  memoized,
  perColumns,
  Rec,
  toggle,
  type Value,
} from "../../../protocol/mod.ts";
import { buildText, Escapes, type TextBuffer } from "../../../protocol/text_buffer.ts";
import { countOf } from "../../shared/counts.ts";
import { converted } from "../content_types.ts";

const flags = {
  indent: flag("int", "Put each element on a line, indented by this many spaces", "i"),
  "partial-escape": toggle("Escape only the characters that must be", "p"),
  "self-closed": toggle("Write an empty element as <name/>", "s"),
};

export const toXml = command({
  name: "to xml",
  description: "Write nested records of tag, attributes and content as XML.",
  details: "A string in the content is text. The tag ! makes a comment, and ?name a processing " +
    "instruction. Empty attributes and content may be left out.",
  io: "record -> string",
  flags,
  examples: [
    ["Text is escaped", "{tag: p, content: ['1 < 2']} | to xml", "'<p>1 &lt; 2</p>'"],
    ["Close an empty element", "{tag: br, attributes: {n: '1'}} | to xml -s", `'<br n="1"/>'`],
  ],
  run({ flags }, input, call) {
    if (flags.indent !== undefined) countOf(flags.indent, call.spanOf("indent"));
    const text = buildText((buffer) => new XmlWriter(flags, buffer).entry(collect(input), 0));
    return converted(input, text, "application/xml");
  },
});

const ENTITIES: Readonly<Record<string, string>> = {
  "<": "&lt;",
  ">": "&gt;",
  "&": "&amp;",
  '"': "&quot;",
  "'": "&apos;",
};
const escapesOf = (characters: string) => new Escapes(characters, (each) => ENTITIES[each]!);
const ALL_ESCAPES = escapesOf(`<>&"'`);
const TEXT_ESCAPES = escapesOf("<>&");
const ATTRIBUTE_ESCAPES = escapesOf('<>&"');
const NAME = /^[\p{L}_:][\p{L}\p{N}\p{M}_:.\u00b7-]*$/u;
const FIELDS = ["tag", "attributes", "content"];

function refuse(value: Value, why: string): never {
  throw cantConvert(value, "XML", undefined, why);
}

/** Names can't be escaped, so one that would change the markup around it is refused. */
const nameOf = memoized((name: string) =>
  NAME.test(name) ? name : refuse(name, `'${name}' is not a valid XML name.`)
);

function textWithout(content: Value, closer: string, what: string): string {
  if (typeof content === "string" && !content.includes(closer)) return content;
  refuse(content, `The content of ${what} is expected to be a string without ${closer}.`);
}

class XmlWriter {
  readonly #strayColumn = perColumns(({ names }) => names.find((key) => !FIELDS.includes(key)));
  /** Space beside text would become part of it. */
  #mayBreak = false;

  constructor(
    private readonly style: FlagValues<typeof flags>,
    private readonly buffer: TextBuffer,
  ) {}

  entry(value: Value, depth: number): void {
    if (typeof value === "string") value = Rec.of({ content: value });
    if (!(value instanceof Rec)) refuse(value, "An entry is expected to be a record or a string.");
    const stray = this.#strayColumn(value.columns);
    if (stray !== undefined) {
      refuse(value, `Invalid column "${stray}": an entry has only tag, attributes and content.`);
    }
    const tag = value.get("tag") ?? null;
    const attributes = value.get("attributes") ?? null;
    const content = value.get("content") ?? null;
    if (tag !== null && typeof tag !== "string") refuse(tag, "A tag is expected to be a string.");
    if (tag !== null && tag[0] !== "!" && tag[0] !== "?") {
      return this.#element(tag, attributes, content, depth);
    }

    if (depth === 0) refuse(value, "Only an element can be the root of a document.");
    if (attributes !== null) refuse(attributes, "Only an element can have attributes.");
    if (tag === "!") {
      return this.#markup(`<!--${textWithout(content, "--", "a comment")}-->`, depth);
    }
    if (tag !== null) {
      const instruction = textWithout(content ?? "", "?>", "a processing instruction");
      return this.#markup(`<?${nameOf(tag.slice(1))} ${instruction}?>`, depth);
    }
    if (typeof content !== "string") refuse(content, "An entry without a tag holds a string.");
    this.#addEscaped(content, TEXT_ESCAPES);
    this.#mayBreak = false;
  }

  #element(tag: string, attributes: Value, content: Value, depth: number): void {
    checkNesting(depth + 1);
    attributes ??= Rec.empty;
    content ??= [];
    if (!(attributes instanceof Rec)) refuse(attributes, "Attributes are expected to be a record.");
    if (!isList(content)) refuse(content, "Tag content is expected to be a list.");
    const { buffer } = this;
    this.#markup("<", depth);
    buffer.add(nameOf(tag));
    attributes.keys.forEach((name, i) => this.#attribute(name, attributes.values[i]!));
    if (this.style["self-closed"] && content.length === 0) return buffer.add("/>");
    buffer.add(">");
    for (const child of content) this.entry(child, depth + 1);
    this.#markup("</", depth);
    buffer.add(tag);
    buffer.add(">");
  }

  #attribute(name: string, value: Value): void {
    if (typeof value !== "string") refuse(value, "An attribute value is expected to be a string.");
    this.buffer.add(` ${nameOf(name)}="`);
    this.#addEscaped(value, ATTRIBUTE_ESCAPES);
    this.buffer.add('"');
  }

  /** Begins a tag or comment, on a line of its own if it should and may be. */
  #markup(text: string, depth: number): void {
    const { indent } = this.style;
    if (this.#mayBreak && indent !== undefined) {
      this.buffer.add(`\n${" ".repeat(Number(indent) * depth)}`);
    }
    this.buffer.add(text);
    this.#mayBreak = true;
  }

  #addEscaped(text: string, required: Escapes): void {
    this.buffer.addEscaped(text, this.style["partial-escape"] ? required : ALL_ESCAPES);
  }
}
