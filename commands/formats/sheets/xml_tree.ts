/** The XML inside a workbook, as a tree of elements and strings. */
import { type Attributes, localName, readXml } from "../xml/reader.ts";

export class XmlElement {
  readonly attributes: Partial<Record<string, string>> = {};

  constructor(
    readonly name: string,
    attributes: Attributes,
    readonly children: readonly (XmlElement | string)[],
  ) {
    for (let i = 0; i < attributes.length; i += 2) {
      this.attributes[attributes[i]!] = attributes[i + 1];
    }
  }

  /** All the text inside it, at any depth. */
  get text(): string {
    return this.children.map((child) => typeof child === "string" ? child : child.text).join("");
  }
}

export function rootElement(text: string): XmlElement {
  return readXml<XmlElement | string, XmlElement>(text.replace(/\r\n?/g, "\n"), {
    element: (name, attributes, children) => new XmlElement(name, attributes, children),
    text: (characters) => characters,
  });
}

export function childElements(parent: XmlElement | undefined, name: string): XmlElement[] {
  return (parent?.children ?? []).filter((child): child is XmlElement =>
    child instanceof XmlElement && localName(child.name) === name
  );
}
