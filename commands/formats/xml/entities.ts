import { MAX_ALIAS_EXPANSION, MAX_NESTING, pastLimit } from "../../../protocol/limits.ts";
import { notSupported } from "../../../protocol/mod.ts";

const PREDEFINED = new Map([
  ["&lt;", "<"],
  ["&gt;", ">"],
  ["&amp;", "&"],
  ["&quot;", '"'],
  ["&apos;", "'"],
]);
const CHARACTER = /^[\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]$/u;

/** What references such as `&lt;` stand for: characters, and the entities of a document's own DTD. */
export class Entities {
  readonly #declared = new Map<string, string>();
  readonly #expanded = new Map<string, string>();
  #total = 0;

  constructor(private readonly fail: (why: string) => never) {}

  declare(dtd: string): void {
    for (const [, name, , value] of dtd.matchAll(/<!ENTITY\s+([^\s%]+)\s+(["'])(.*?)\2\s*>/gs)) {
      if (!this.#declared.has(`&${name};`)) this.#declared.set(`&${name};`, value!);
    }
  }

  /** The text with each of its references replaced. */
  resolve(text: string, depth = 0): string {
    return text.replace(
      /&[^\s&;]*;?/g,
      (reference) =>
        PREDEFINED.get(reference) ??
          (reference[1] === "#" ? this.#character(reference) : this.#expand(reference, depth)),
    );
  }

  #character(reference: string): string {
    const digits = /^&#(\d+|x[\da-fA-F]+);$/.exec(reference)?.[1];
    const code = digits === undefined ? NaN : Number(`0${digits}`);
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : "";
    return CHARACTER.test(character) ? character : this.fail(`'${reference}' is not a character`);
  }

  #expand(reference: string, depth: number): string {
    const declared = this.#declared.get(reference) ??
      this.fail(`'${reference}' is not a known entity; for an ampersand, write &amp;`);
    if (depth > MAX_NESTING) throw pastLimit("nesting", MAX_NESTING);
    if (declared.includes("<")) throw notSupported("XML entities that hold markup");
    const text = this.#expanded.get(reference) ?? this.resolve(declared, depth + 1);
    this.#expanded.set(reference, text);
    this.#total += text.length;
    if (this.#total <= MAX_ALIAS_EXPANSION) return text;
    throw pastLimit("characters added by entities", MAX_ALIAS_EXPANSION);
  }
}
