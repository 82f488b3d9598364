/** What the comments and attributes above a definition say of it. */
import { type Example, isList, parametersOf, Rec, ShellError, toText } from "../protocol/mod.ts";
import { toNuon } from "../protocol/nuon_writer.ts";
import type { Attribute, CallExpression, Expression } from "./ast.ts";
import { findHead, parseFoundCall } from "./calls.ts";
import { slice, type Token, type Word } from "./lexer.ts";
import type { LitePipeline } from "./lite.ts";
import { literal, type Parser } from "./parser.ts";

/** The first paragraph of the comments, and the rest. */
export function commentText(comments: readonly Word[]): { description: string; details: string } {
  const lines = comments.filter(({ text }) => !text.startsWith("#!"))
    .map(({ text }) => text.replace(/^#+ ?/, "").trimEnd());
  const [description = "", ...rest] = lines.join("\n").split("\n\n");
  return { description: description.trim(), details: rest.join("\n\n").trim() };
}

/** An example written in braces is checked as code, but kept as text. */
function closuresAsText(p: Parser, call: Expression): Expression {
  if (call.kind !== "call") return call;
  const args = call.args.map(({ value, ...argument }) => {
    if (value?.kind !== "closure") return { ...argument, value };
    const code = p.host.sources.textOf(value.span)!.slice(1, -1).trim();
    return { ...argument, value: literal(code, value.span) };
  });
  return { ...call, args };
}

/** Warns of a call to a command, or of a flag, that `@deprecated` marks. */
export function warnIfDeprecated(p: Parser, { command, args, head }: CallExpression): void {
  for (const { name, value } of "attributes" in command ? command.attributes : []) {
    if (name !== "deprecated" || !(value instanceof Rec)) continue;
    const [flag, since, removal, help] = ["flag", "since", "expected_removal", "help"]
      .map((key) => value.get(key) as string | undefined);
    const parameters = parametersOf(command.signature);
    const used = args.find((each) => each.flag && parameters[each.slot]!.name === flag);
    if (flag !== undefined && used === undefined) continue;
    const subject = flag === undefined ? command.name : `${command.name} --${flag}`;
    const label = `${subject} is deprecated${since ? ` since ${since}` : ""}` +
      (removal ? `, and will be removed in ${removal}` : "");
    const key = value.get("report") === "every" ? head : value;
    const details = { label, span: used?.flag ?? head, help };
    p.warnings.getOrInsert(key, new ShellError("nu::parser::deprecated", "Deprecated.", details));
  }
}

/** `@name arguments` is a call, made now, to the constant command `attr name`. */
function parseAttribute(p: Parser, [first, ...rest]: readonly Token[]): Attribute[] {
  const call = findHead(p, [{ ...slice(first!, 1), kind: "item" }, ...rest], "attr ");
  if (call === undefined) {
    p.fail("unknown_command", "Unknown attribute.", { label: "unknown attribute", span: first });
    return [];
  }
  const before = p.errors.length;
  const expression = closuresAsText(p, parseFoundCall(p, call, "nothing"));
  const value = p.errors.length > before ? undefined : p.constant(expression);
  return value === undefined ? [] : [{ name: call.head.text.slice("attr ".length), value }];
}

const UNDOCUMENTED = {
  description: "",
  details: "",
  attributes: [],
  examples: [],
  searchTerms: [],
};

export function documentation(p: Parser, pipeline: LitePipeline) {
  if (pipeline.comments.length + pipeline.attributes.length === 0) return UNDOCUMENTED;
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
