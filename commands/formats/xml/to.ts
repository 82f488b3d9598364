import { checkNesting } from "../../../protocol/limits.ts";
import {
  cantConvert,
  collect,
  command,
  flag,
  type FlagValues,
  isList,
  Rec,
  toggle,
  type Value,
} from "../../../protocol/mod.ts";
import { converted } from "../content_types.ts";
import { countOf } from "../../shared/counts.ts";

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
    const writer = new XmlWriter(flags);
    writer.entry(collect(input), 0);
    return converted(input, writer.text, "application/xml");
  },
});

const ENTITIES: Readonly<Record<string, string>> = {
  "<": "&lt;",
  ">": "&gt;",
  "&": "&amp;",
  '"': "&quot;",
  "'": "&apos;",
};
const NAME = /^[\p{L}_:][\p{L}\p{N}\p{M}_:.\u00b7-]*$/u;
const FIELDS = ["tag", "attributes", "content"];

function refuse(value: Value, why: string): never {
  throw cantConvert(value, "XML", undefined, why);
}

/** Names can't be escaped, so one that would change the markup around it is refused. */
function nameOf(name: string): string {
  return NAME.test(name) ? name : refuse(name, `'${name}' is not a valid XML name.`);
}

function textWithout(content: Value, closer: string, what: string): string {
  if (typeof content === "string" && !content.includes(closer)) return content;
  refuse(content, `The content of ${what} is expected to be a string without ${closer}.`);
}

class XmlWriter {
  text = "";
  /** Space beside text would become part of it. */
  #mayBreak = false;

  constructor(private readonly style: FlagValues<typeof flags>) {}

  entry(value: Value, depth: number): void {
    if (typeof value === "string") value = Rec.of({ content: value });
    if (!(value instanceof Rec)) refuse(value, "An entry is expected to be a record or a string.");
    const stray = value.keys.find((key) => !FIELDS.includes(key));
    if (stray !== undefined) {
      refuse(value, `Invalid column "${stray}": an entry has only tag, attributes and content.`);
    }
    const [tag = null, attributes = null, content = null] = FIELDS.map((key) => value.get(key));
    if (tag !== null && typeof tag !== "string") refuse(tag, "A tag is expected to be a string.");
    if (tag !== null && !/^[!?]/.test(tag)) return this.#element(tag, attributes, content, depth);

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
    this.text += this.#escaped(content, /[<>&]/g);
    this.#mayBreak = false;
  }

  #element(tag: string, attributes: Value, content: Value, depth: number): void {
    checkNesting(depth + 1);
    attributes ??= Rec.empty;
    content ??= [];
    if (!(attributes instanceof Rec)) refuse(attributes, "Attributes are expected to be a record.");
    if (!isList(content)) refuse(content, "Tag content is expected to be a list.");
    const pairs = attributes.entries().map(([name, value]) => {
      if (typeof value !== "string") {
        refuse(value, "An attribute value is expected to be a string.");
      }
      return ` ${nameOf(name)}="${this.#escaped(value, /[<>&"]/g)}"`;
    });
    const closes = this.style["self-closed"] && content.length === 0;
    this.#markup(`<${nameOf(tag)}${pairs.join("")}${closes ? "/" : ""}>`, depth);
    if (closes) return;
    for (const child of content) this.entry(child, depth + 1);
    this.#markup(`</${tag}>`, depth);
  }

  #markup(text: string, depth: number): void {
    const { indent } = this.style;
    if (this.#mayBreak && indent !== undefined) {
      this.text += `\n${" ".repeat(Number(indent) * depth)}`;
    }
    this.text += text;
    this.#mayBreak = true;
  }

  #escaped(text: string, required: RegExp): string {
    return text.replace(
      this.style["partial-escape"] ? required : /[<>&"']/g,
      (char) => ENTITIES[char]!,
    );
  }
}
