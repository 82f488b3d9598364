import {
  arg,
  command,
  followPath,
  memoizedAt,
  type PathMember,
  Rec,
  shellError,
  type Span,
  textStyleOf,
  toText,
  unsupportedInput,
} from "../../protocol/mod.ts";
import { mapItems } from "../shared/cells.ts";

/** Literal text, and the paths between it. */
function readPattern(pattern: string, span: Span): (string | PathMember[])[] {
  return Array.from(pattern.matchAll(/\{\{|\}\}|\{([^}]*)\}|[{}]|[^{}]+/g), ([token, path]) => {
    if (token === "{" || token === "}") {
      throw shellError("delimiter_error", "Delimiter error.", {
        label: "there are unmatched curly braces",
        span,
        help: "Write `{{` or `}}` for a literal brace.",
      });
    }
    if (path === undefined) return token === "{{" || token === "}}" ? token[0]! : token;
    if (path.startsWith("$")) {
      throw shellError("error", "A pattern names columns, not variables.", {
        span,
        help: 'Use string interpolation for variables, as in $"($name)".',
      });
    }
    return path.split(".").map((key) => ({ key, optional: false, insensitive: false, span }));
  });
}

const partsOf = memoizedAt(readPattern);

export const formatPattern = command({
  name: "format pattern",
  description: "Write each row as text, by filling its columns into a pattern.",
  io: "table -> list<string>, record -> any",
  required: { pattern: arg("string", "Text in which `{name}` stands for a column") },
  examples: [
    ["Describe each row", "[[n v]; [a 1] [b 2]] | format pattern '{n}={v}'", "['a=1', 'b=2']"],
    ["Reach into a record", "{at: {x: 3}} | format pattern '{{{at.x}}}'", "'{3}'"],
  ],
  run({ pattern }, input, call) {
    const parts = partsOf(pattern, call.spanOf("pattern"));
    const style = textStyleOf(call.env);
    return mapItems(input, (row) => {
      if (!(row instanceof Rec)) throw unsupportedInput(row, "record");
      let text = "";
      for (const part of parts) {
        text += typeof part === "string" ? part : toText(followPath(row, part), style);
      }
      return text;
    });
  },
});
