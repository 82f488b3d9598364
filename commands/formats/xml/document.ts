import {
  parseXml,
  type XmlDocument,
  XmlDocumentType,
  XmlElement,
  XmlError,
} from "npm:@rgrove/parse-xml@5.0.0";
import { MAX_ALIAS_EXPANSION, MAX_NESTING, pastLimit } from "../../../protocol/limits.ts";
import { malformed } from "../../../protocol/malformed.ts";
import { notSupported, shellError } from "../../../protocol/mod.ts";

export {
  XmlComment,
  XmlElement,
  XmlProcessingInstruction,
  XmlText,
} from "npm:@rgrove/parse-xml@5.0.0";

/** The root element. Nothing outside the text is ever fetched, whatever a DTD says. */
export function rootElement(text: string, allowsDtd = false): XmlElement {
  const entities = allowsDtd ? new Entities(text) : undefined;
  let document: XmlDocument;
  try {
    document = parseXml(text, {
      preserveComments: true,
      preserveDocumentType: true,
      resolveUndefinedEntity: (reference) => entities?.expand(reference, 0),
    });
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    if (!allowsDtd && text.includes("<!ENTITY")) throw dtdRefused();
    const why = error.message.replace(/ \(line \d+.*/s, "");
    throw malformed("XML", { why, line: error.line, column: error.column });
  }
  if (!allowsDtd && document.children.some((node) => node instanceof XmlDocumentType)) {
    throw dtdRefused();
  }
  return document.root!;
}

function dtdRefused() {
  return shellError("error", "Failed to parse XML", {
    label: "XML document with DTD detected",
    help: "Allow it with `from xml --allow-dtd`.",
  });
}

/** A name without its namespace prefix. */
export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

export function childElements(parent: XmlElement | undefined, name: string): XmlElement[] {
  return (parent?.children ?? []).filter((child): child is XmlElement =>
    child instanceof XmlElement && localName(child.name) === name
  );
}

/** The entities that a document's own DTD declares. */
class Entities {
  readonly #declared = new Map<string, string>();
  readonly #expanded = new Map<string, string>();
  #total = 0;

  constructor(text: string) {
    for (const [, name, , value] of text.matchAll(/<!ENTITY\s+([^\s%]+)\s+(["'])(.*?)\2\s*>/gs)) {
      if (!this.#declared.has(`&${name};`)) this.#declared.set(`&${name};`, value!);
    }
  }

  expand(reference: string, depth: number): string | undefined {
    const declared = this.#declared.get(reference);
    if (declared === undefined) return undefined;
    if (depth > MAX_NESTING) throw pastLimit("nesting", MAX_NESTING);
    if (declared.includes("<")) throw notSupported("XML entities that hold markup");
    const text = this.#expanded.get(reference) ?? declared.replace(
      /&[^;&]+;/g,
      (inner) => this.expand(inner, depth + 1) ?? rootElement(`<a>${inner}</a>`).text,
    );
    this.#expanded.set(reference, text);
    this.#total += text.length;
    if (this.#total <= MAX_ALIAS_EXPANSION) return text;
    throw pastLimit("characters added by entities", MAX_ALIAS_EXPANSION);
  }
}
