/** What the comments and attributes above a definition say of it. */
import { type Example, isList, Rec, toText } from "../protocol/mod.ts";
import { toNuon } from "../protocol/nuon_writer.ts";
import type { Attribute } from "./ast.ts";
import { findHead, parseFoundCall } from "./calls.ts";
import { slice, type Token, type Word } from "./lexer.ts";
import type { LitePipeline } from "./lite.ts";
import type { Parser } from "./parser.ts";

/** The first paragraph of the comments, and the rest. */
export function commentText(comments: readonly Word[]): { description: string; details: string } {
  const lines = comments.filter(({ text }) => !text.startsWith("#!"))
    .map(({ text }) => text.replace(/^#+ ?/, "").trimEnd());
  const [description = "", ...rest] = lines.join("\n").split("\n\n");
  return { description: description.trim(), details: rest.join("\n\n").trim() };
}

/** `@name arguments` is a call, made now, to the constant command `attr name`. */
function parseAttribute(p: Parser, [first, ...rest]: readonly Token[]): Attribute[] {
  const call = findHead(p, [{ ...slice(first!, 1), kind: "item" }, ...rest], "attr ");
  if (call === undefined) {
    p.fail("unknown_command", "Unknown attribute.", { label: "unknown attribute", span: first });
    return [];
  }
  const before = p.errors.length;
  const expression = parseFoundCall(p, call, "nothing");
  const value = p.errors.length > before ? undefined : p.constant(expression);
  return value === undefined ? [] : [{ name: call.head.text.slice("attr ".length), value }];
}

export function documentation(p: Parser, pipeline: LitePipeline) {
  const attributes = pipeline.attributes.flatMap((words) => parseAttribute(p, words));
  const valuesOf = (name: string) =>
    attributes.filter((attribute) => attribute.name === name).map(({ value }) => value);
  const examples = valuesOf("example").filter((value) => value instanceof Rec).map(
    (example): Example => {
      const result = example.get("result");
      return [
        toText(example.get("description") ?? ""),
        toText(example.get("example") ?? ""),
        result === undefined ? undefined : p.attempt(() => p.catching(() => toNuon(result))).result,
      ];
    },
  );
  return {
    ...commentText(pipeline.comments),
    attributes,
    examples,
    category: valuesOf("category").map((value) => toText(value)).at(-1),
    searchTerms: valuesOf("search-terms").filter(isList).flat().map((term) => toText(term)),
  };
}
