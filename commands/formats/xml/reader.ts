// deno-lint-ignore-file no-control-regex
/**
 * Reads well-formed XML straight into whatever a builder makes. Going through a package's own tree
 * takes several times as long. Nothing outside the text is ever fetched, whatever a DTD says.
 */
import { ItemStack } from "../../../protocol/item_stack.ts";
import { checkNesting } from "../../../protocol/limits.ts";
import { malformed, positionIn } from "../../../protocol/malformed.ts";
import { shellError } from "../../../protocol/mod.ts";
import { Entities } from "./entities.ts";

/** Names and values in turn. */
export type Attributes = readonly string[];

/** Makes a node of each part of a document; `undefined` leaves the part out. */
export interface XmlBuilder<Node, Element extends Node = Node> {
  element(name: string, attributes: Attributes, children: Node[]): Element;
  /** All the text, references and CDATA between two other parts. */
  text(text: string): Node | undefined;
  comment?(text: string): Node | undefined;
  instruction?(name: string, text: string): Node | undefined;
}

/** The root element of text whose line ends are all LF. */
export function readXml<Node, Element extends Node>(
  text: string,
  builder: XmlBuilder<Node, Element>,
  allowsDtd = false,
): Element {
  return new XmlReader(text, builder).document(allowsDtd);
}

/** A name without its namespace prefix. */
export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

const NAME_START = ":A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d" +
  "\u2070-\u218f\u2c00-\u2fef\u3001-\udfff\uf900-\ufdcf\ufdf0-\ufffd";
const NAME = new RegExp(`[${NAME_START}][${NAME_START}\\d.\xb7\u0300-\u036f\u203f\u2040-]*`, "y");
const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
/** The pieces of a DOCTYPE, inside which a bracket or `>` means nothing. */
const DOCTYPE_PIECE = /"[^"]*"|'[^']*'|<!--[^]*?-->|<\?[^]*?\?>|[^]/y;
const NO_ATTRIBUTES: Attributes = [];
/** Up to this many attributes, a scan for a repeated one beats a hash table. */
const SCAN_LIMIT = 16;
const [BANG, SLASH, LESS, EQUALS, GREATER, QUESTION] = [0x21, 0x2f, 0x3c, 0x3d, 0x3e, 0x3f];
const NAME_SLOTS = 64;

class XmlReader<Node, Element extends Node> {
  #at = 0;
  /** By their first characters. Names repeat, and one string for each saves much of the memory. */
  readonly #recentNames = new Array<string | undefined>(NAME_SLOTS);
  readonly #entities = new Entities((why) => this.#fail(why));
  /** The children so far of every open element. */
  readonly #children = new ItemStack<Node>();

  constructor(private readonly text: string, private readonly builder: XmlBuilder<Node, Element>) {}

  document(allowsDtd: boolean): Element {
    const forbidden = this.text.search(FORBIDDEN);
    if (forbidden >= 0) this.#fail("XML can't hold this character", forbidden);
    if (/^<\?xml\s/.test(this.text)) this.#upTo("?>");
    this.#skipAsides();
    if (this.#accept("<!DOCTYPE")) this.#doctype(allowsDtd);
    if (this.text.charCodeAt(this.#at) !== LESS) this.#fail("expected a root element");
    const root = this.#element(1);
    this.#skipAsides();
    if (this.#at < this.text.length) this.#fail("expected nothing after the root element");
    return root;
  }

  #fail(why: string, at = this.#at): never {
    throw malformed("XML", { why, ...positionIn(this.text, at) });
  }

  #accept(token: string): boolean {
    const isNext = this.text.startsWith(token, this.#at);
    if (isNext) this.#at += token.length;
    return isNext;
  }

  #expect(char: string): void {
    if (this.text[this.#at] !== char) this.#fail(`expected ${char}`);
    this.#at++;
  }

  /** Moves past any white space, and gives the code of the next character. */
  #peek(): number {
    let code = this.text.charCodeAt(this.#at);
    while (code <= 0x20) code = this.text.charCodeAt(++this.#at);
    return code;
  }

  /** Moves past the next `closer`, and gives what came before it. */
  #upTo(closer: string): string {
    const start = this.#at;
    const end = this.text.indexOf(closer, start);
    if (end < 0) this.#fail(`expected ${closer} to end this`);
    this.#at = end + closer.length;
    return this.text.slice(start, end);
  }

  #name(): string {
    const { text } = this;
    const start = this.#at;
    const slot = (text.charCodeAt(start) * 31 + text.charCodeAt(start + 1)) & (NAME_SLOTS - 1);
    const recent = this.#recentNames[slot];
    if (recent !== undefined && this.#acceptName(recent)) return recent;
    NAME.lastIndex = start;
    if (!NAME.test(text)) this.#fail("expected a name");
    return this.#recentNames[slot] = text.slice(start, this.#at = NAME.lastIndex);
  }

  /** Moves past the name if it is next, and is followed as a name in a tag may be. */
  #acceptName(name: string): boolean {
    const { text } = this;
    const end = this.#at + name.length;
    const code = text.charCodeAt(end);
    if (code !== GREATER && code !== EQUALS && code !== SLASH && !(code <= 0x20)) return false;
    for (let i = 0; i < name.length; i++) {
      if (text.charCodeAt(this.#at + i) !== name.charCodeAt(i)) return false;
    }
    this.#at = end;
    return true;
  }

  #skipAsides(): void {
    do this.#peek(); while (this.#aside());
  }

  /** Reads a comment or processing instruction, if one is next. */
  #aside(): boolean {
    const start = this.#at;
    if (this.#accept("<!--")) {
      const comment = this.#upTo("--");
      if (!this.#accept(">")) this.#fail("a comment can't hold --");
      this.#keep(this.builder.comment?.(comment));
    } else if (this.#accept("<?")) {
      const name = this.#name();
      if (name.toLowerCase() === "xml") this.#fail("the XML declaration must come first", start);
      const instruction = this.#upTo("?>");
      if (/^\S/.test(instruction)) this.#fail("expected a space after the name", start);
      this.#keep(this.builder.instruction?.(name, instruction.trimStart()));
    }
    return this.#at > start;
  }

  #keep(node: Node | undefined): void {
    if (node !== undefined) this.#children.push(node);
  }

  #doctype(isAllowed: boolean): void {
    if (!isAllowed) {
      throw shellError("error", "Failed to parse XML", {
        label: "XML document with DTD detected",
        help: "Allow it with `from xml --allow-dtd`.",
      });
    }
    const start = DOCTYPE_PIECE.lastIndex = this.#at;
    for (let piece, isInside = false; piece !== ">" || isInside;) {
      piece = DOCTYPE_PIECE.exec(this.text)?.[0] ?? this.#fail("this DOCTYPE never ends");
      if (piece === "[" || piece === "]") isInside = piece === "[";
    }
    this.#at = DOCTYPE_PIECE.lastIndex;
    this.#entities.declare(this.text.slice(start, this.#at));
    this.#skipAsides();
  }

  #element(depth: number): Element {
    checkNesting(depth);
    this.#at++;
    const name = this.#name();
    const attributes = this.#attributes();
    const start = this.#children.height;
    if (this.text.charCodeAt(this.#at) === SLASH) this.#at++;
    else {
      this.#expect(">");
      this.#content(depth);
      const tagStart = this.#at;
      this.#at += "</".length;
      if (!this.#acceptName(name)) this.#fail(`expected </${name}>`, tagStart);
      this.#peek();
    }
    this.#expect(">");
    return this.builder.element(name, attributes, this.#children.popFrom(start));
  }

  #attributes(): Attributes {
    let attributes: string[] | undefined;
    let names: Set<string> | undefined;
    for (let end = this.#at, code; (code = this.#peek()) !== GREATER && code !== SLASH;) {
      if (this.#at === end) this.#fail("expected a space, or > to end the tag");
      const name = this.#name();
      if (attributes === undefined) attributes = [name, this.#attributeValue()];
      else {
        if (attributes.length > 2 * SCAN_LIMIT) names ??= new Set(namesOf(attributes));
        if (names?.has(name) ?? hasName(attributes, name)) {
          this.#fail(`the attribute '${name}' is given twice`);
        }
        names?.add(name);
        attributes.push(name, this.#attributeValue());
      }
      end = this.#at;
    }
    return attributes ?? NO_ATTRIBUTES;
  }

  #attributeValue(): string {
    this.#peek();
    this.#expect("=");
    this.#peek();
    const quote = this.text[this.#at];
    if (quote !== '"' && quote !== "'") this.#fail("expected a value in quotes");
    const start = ++this.#at;
    const value = this.#upTo(quote);
    if (!/[<&\t\n]/.test(value)) return value;
    if (value.includes("<")) this.#fail("an attribute's value can't hold <", start);
    return this.#entities.resolve(value.replace(/[\t\n]/g, " "));
  }

  /** Reads up to an end tag, or the end of the text. */
  #content(depth: number): void {
    const { text } = this;
    for (;;) {
      const characters = this.#characters();
      if (characters !== "") this.#keep(this.builder.text(characters));
      const code = text.charCodeAt(this.#at + 1);
      if (code === SLASH || this.#at >= text.length) return;
      if (code !== BANG && code !== QUESTION) this.#children.push(this.#element(depth + 1));
      else if (!this.#aside()) this.#fail("expected a comment or CDATA");
    }
  }

  #characters(): string {
    const { text } = this;
    for (let read = "";; read += this.#upTo("]]>")) {
      if (text.charCodeAt(this.#at) !== LESS) {
        const end = text.indexOf("<", this.#at);
        const run = text.slice(this.#at, end < 0 ? text.length : end);
        const isPlain = !/[&>]/.test(run);
        if (!isPlain && run.includes("]]>")) this.#fail("text can't hold ]]>");
        read += isPlain ? run : this.#entities.resolve(run);
        this.#at += run.length;
      }
      if (text.charCodeAt(this.#at + 1) !== BANG || !this.#accept("<![CDATA[")) return read;
    }
  }
}

function hasName(attributes: Attributes, name: string): boolean {
  for (let i = 0; i < attributes.length; i += 2) if (attributes[i] === name) return true;
  return false;
}

function namesOf(attributes: Attributes): string[] {
  return attributes.filter((_, i) => i % 2 === 0);
}
