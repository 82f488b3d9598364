import { ShellError } from "./error.ts";
import type { Shape } from "./shape.ts";
import { didYouMean } from "./suggest.ts";

/** The names that a script may use in an annotation. */
const TYPE_NAMES: ReadonlySet<string> = new Set(
  ("any binary bool cell-path closure datetime directory duration error filesize float glob int " +
    "nothing number path range string list record table oneof").split(" "),
);
const SYNTAX_NAMES: ReadonlySet<string> = new Set(
  "condition block math expression match-block external-argument".split(" "),
);
const TOKEN = /(?:\s|#[^\n]*)*("[^"]*"|'[^']*'|`[^`]*`|->|[<>(),:]|[^\s<>(),:]+|$)/y;

/**
 * Reads shapes written as text, such as `list<record<a: int>>`. Given `origin`, the text is an
 * annotation at that offset of a script. Without it, it comes from a command's declaration, which
 * may also use `closure(any)`, `"else" block`, `custom<Name>` and the names of syntax.
 */
export class ShapeReader {
  #token = "";
  #end = 0;

  constructor(readonly text: string, readonly origin?: number) {
    this.#advance();
  }

  get atEnd(): boolean {
    return this.#token === "";
  }

  #advance(): string {
    const token = this.#token;
    TOKEN.lastIndex = this.#end;
    this.#token = TOKEN.exec(this.text)![1]!;
    this.#end = TOKEN.lastIndex;
    return token;
  }

  accept(token: string): boolean {
    if (this.#token !== token) return false;
    this.#advance();
    return true;
  }

  fail(kind: string, message: string, label: string, help?: string): never {
    const end = (this.origin ?? 0) + this.#end;
    const span = this.origin === undefined ? undefined : { start: end - this.#token.length, end };
    throw new ShellError(`nu::parser::${kind}`, message, { label, span, help });
  }

  shape(): Shape {
    const name = this.#token;
    if (this.origin === undefined) {
      if (SYNTAX_NAMES.has(name)) return this.#advance() as Shape;
      if (name.startsWith('"')) {
        return { kind: "keyword", word: this.#advance().slice(1, -1), shape: this.shape() };
      }
      if (this.accept("custom")) {
        return { kind: "custom", name: this.#group("<", ">", () => this.#advance()).join("") };
      }
    }
    if (this.accept("external_arg")) return "external-argument";
    if (!TYPE_NAMES.has(name)) this.#refuse(name);
    this.#advance();
    return this.#withParameters(name);
  }

  #refuse(name: string): never {
    if (name === "") this.fail("missing_type", "Missing type.", "expected type");
    if (name === "block") {
      const label = "blocks are not supported as values";
      this.fail("error", "A block is not a first-class value.", label, "Use 'closure' instead.");
    }
    if (name.includes("@")) {
      this.fail("error", "Unexpected custom completer.", "only a parameter can have one");
    }
    this.fail("unknown_type", "Unknown type.", "unknown type", didYouMean(name, TYPE_NAMES));
  }

  #withParameters(name: string): Shape {
    switch (name) {
      case "list": {
        const [item = "any", extra] = this.#group("<", ">", () => this.shape());
        if (extra === undefined) return { kind: "list", item };
        return this.fail("error", "A list has one item type.", "expected a single type parameter");
      }
      case "oneof":
        return { kind: "oneof", options: this.#group("<", ">", () => this.shape()) };
      case "record":
      case "table":
        return { kind: name, fields: this.#group("<", ">", () => this.#field()) };
      case "closure": {
        const parameters = this.origin === undefined
          ? this.#group("(", ")", () => this.shape())
          : [];
        return parameters.length > 0 ? { kind: "closure", parameters } : "closure";
      }
      default:
        return name as Shape;
    }
  }

  #field(): [string, Shape] {
    if (/^[<(),:]$/.test(this.#token)) {
      this.fail("parse_mismatch", "A field needs a name.", "expected a string");
    }
    const key = this.#advance().replace(/^(["'`])(.*)\1$/s, "$2");
    if (!this.accept(":")) return [key, "any"];
    if (this.#token === ">" || this.#token === ",") {
      this.fail("parse_mismatch", "A field's type is missing.", "expected type after colon");
    }
    return [key, this.shape()];
  }

  #group<T>(open: string, close: string, read: () => T): T[] {
    const items: T[] = [];
    if (!this.accept(open)) return items;
    while (!this.accept(close)) {
      if (this.atEnd) this.fail("unclosed_delimiter", "Unclosed delimiter.", `expected ${close}`);
      if (!this.accept(",")) items.push(read());
    }
    return items;
  }
}

export function readShape(text: string, origin?: number): Shape {
  const reader = new ShapeReader(text, origin);
  const shape = reader.shape();
  if (!reader.atEnd && typeof shape === "string") {
    reader.fail("unknown_type", "Unknown type.", "unknown type");
  }
  if (!reader.atEnd) {
    reader.fail("error", "Extra characters in the parameter's type.", "extra characters");
  }
  return shape;
}

/** Reads pairs such as `string -> int, list<string> -> list<int>`. */
export function readShapePairs(text: string, origin?: number): [Shape, Shape][] {
  const reader = new ShapeReader(text.replaceAll(/([^\s>])->/g, "$1 ->"), origin);
  const pairs: [Shape, Shape][] = [];
  while (!reader.atEnd) {
    const input = reader.shape();
    if (!reader.accept("->")) {
      reader.fail(
        "parse_mismatch",
        "An input type needs an output type.",
        "expected arrow (->)",
      );
    }
    pairs.push([input, reader.shape()]);
    reader.accept(",");
  }
  return pairs;
}
