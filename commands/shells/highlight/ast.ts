import { internals } from "../../../engine/call.ts";
import { spanRecord } from "../../../engine/error_record.ts";
import { toJson } from "../../../protocol/json_writer.ts";
import {
  arg,
  command,
  describeType,
  Rec,
  toggle,
  type Type,
  type Value,
} from "../../../protocol/mod.ts";
import { toNuon } from "../../../protocol/nuon_writer.ts";
import { shapesOf } from "./highlighting.ts";
import { preview } from "./preview.ts";

export const ast = command({
  name: "ast",
  category: "debug",
  description: "Show how some code parses.",
  details: "The tree is nook's own, and its form may change from one release to the next.",
  io: "nothing -> table, nothing -> record, nothing -> string",
  needs: () => ["*"],
  required: { pipeline: arg("string", "The code") },
  flags: {
    json: toggle("Write it as JSON", "j"),
    minify: toggle("Write it on one line", "m"),
    flatten: toggle("List each piece of the code with its shape, rather than the tree", "f"),
  },
  examples: [
    [
      "See the pieces",
      "ast '1 + 2.5' --flatten | get shape",
      "[shape_int, shape_operator, shape_float]",
    ],
    [
      "Walk the tree",
      "ast --json 'not true' | get block | from json | get pipelines.0.0.expression.kind",
      "'not'",
    ],
  ],
  needsMainThread: true,
  run({ pipeline: text, flags }, _, call) {
    const { engine, scope } = internals(call);
    const parsed = preview(engine, text, scope);
    const write = (value: Value) =>
      (flags.json ? toJson : toNuon)(value, flags.minify ? {} : { indent: "  " });
    if (flags.flatten) {
      const pieces = shapesOf(text, parsed).filter(([, shape]) =>
        shape !== "" && shape !== "comment"
      )
        .map(([span, shape]) =>
          Rec.of({
            content: text.slice(span.start, span.end),
            shape: `shape_${shape === "keyword" ? "internalcall" : shape}`,
            span: spanRecord(span),
          })
        );
      return flags.json ? write(pieces) : pieces;
    }
    return Rec.of({
      block: write(asData(parsed.tree, "", parsed.origin)),
      error: write(parsed.errors[0]?.message ?? null),
    });
  },
});

/** A part of the tree as plain data. What it only refers to, such as a command, goes by name. */
function asData(node: unknown, key: string, origin: number): Value {
  if (typeof node !== "object" || node === null) return node as Value;
  if (key === "type") return describeType(node as Type);
  if ("start" in node && "end" in node && !("step" in node)) {
    return spanRecord({ start: Number(node.start) - origin, end: Number(node.end) - origin });
  }
  if (Array.isArray(node)) return node.map((item) => asData(item, key, origin));
  if ("name" in node && /^(?:command|variable|parameters)$/.test(key)) return String(node.name);
  if (Object.getPrototypeOf(node) !== Object.prototype) return node as Value;
  return Rec.from(
    Object.entries(node).filter(([name, part]) =>
      part !== undefined && name !== "scope" && name !== "signature"
    )
      .map(([name, part]) => [name, asData(part, name, origin)]),
  );
}
