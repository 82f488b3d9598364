/** The XML inside a workbook, as a tree of elements and strings. */
import { decodedLines } from "../../shared/decoding.ts";
import { type Attributes, localName, readXml } from "../xml/reader.ts";

export class XmlElement {
  /** `name` is without its prefix. */
  constructor(
    readonly name: string,
    readonly attributes: Attributes,
    readonly children: readonly (XmlElement | string)[],
  ) {}

  /** Given `compared`, the attribute whose name it turns into `name`. */
  attribute(name: string, compared?: (written: string) => string): string | undefined {
    const { attributes } = this;
    for (let i = 0; i < attributes.length; i += 2) {
      if ((compared?.(attributes[i]!) ?? attributes[i]) === name) return attributes[i + 1];
    }
  }

  /** The first child element of this name. */
  child(name: string): XmlElement | undefined {
    for (const child of this.children) {
      if (child instanceof XmlElement && child.name === name) return child;
    }
  }

  /** All the text inside it, at any depth. */
  get text(): string {
    let text = "";
    for (const child of this.children) text += typeof child === "string" ? child : child.text;
    return text;
  }
}

/** `finish` gets each element once it is whole, and gives what stands for it in the tree. */
export function rootElement(text: string, finish = (element: XmlElement) => element): XmlElement {
  return readXml<XmlElement | string, XmlElement>(decodedLines(text), {
    element: (name, attributes, children) =>
      finish(new XmlElement(localName(name), attributes, children)),
    text: (characters) => characters,
  });
}

export function childElements(parent: XmlElement | undefined, name: string): XmlElement[] {
  return (parent?.children ?? []).filter((child): child is XmlElement =>
    child instanceof XmlElement && child.name === name
  );
}
