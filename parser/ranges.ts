import { describeType, Range } from "../protocol/mod.ts";
import type { Expression } from "./ast.ts";
import { Lexer, slice, type Word } from "./lexer.ts";
import { literal, type Parser } from "./parser.ts";
import { mayHold } from "./typing.ts";
import { parseValue } from "./values.ts";

/** Where `..` stands outside any brackets and quotes. */
function dotsIn(word: Word): number[] {
  const { text } = word;
  const lexer = new Lexer(word, []);
  const found: number[] = [];
  for (let at = 0; at < text.length;) {
    if (text.startsWith("..", at)) at = found[found.push(at) - 1]! + 2;
    else if ("([{".includes(text[at]!)) at = lexer.groupEnd(at);
    else at = "\"'`".includes(text[at]!) ? lexer.quoteEnd(at) : at + 1;
  }
  return found;
}

/** `from..to`, `from..next..to`, `..<` or `..=`; `undefined` if the word is no range. */
export function parseRange(p: Parser, word: Word): Expression | undefined {
  const { text } = word;
  if (!text.includes("..") || text.startsWith("...")) return undefined;
  const dots = dotsIn(word);
  if (dots.length === 0 || dots.length > 2) return undefined;
  const last = dots.at(-1)!;
  const marker = text[last + 2];
  const words = [
    slice(word, 0, dots[0]),
    slice(word, Math.min(dots[0]! + 2, last), last),
    slice(word, last + (marker === "<" || marker === "=" ? 3 : 2)),
  ];
  if (words[0]!.text === "" && words[2]!.text === "") return undefined;

  const { result: parts, errors } = p.attempt(() =>
    words.map((part) => part.text === "" ? undefined : parseValue(p, part, "number"))
  );
  if (errors.some((error) => error.code !== "nu::parser::variable_not_found")) return undefined;
  p.keep({ result: parts, errors });
  const wrong = parts.find((part) => part !== undefined && !mayHold("number", part.type));
  if (wrong !== undefined) {
    const type = describeType(wrong.type);
    return p.fail("operator_unsupported_type", `A range can't be made from '${type}'.`, {
      label: "expected a number",
      span: wrong.span,
    });
  }

  const [from, next, to] = parts;
  const inclusive = marker !== "<";
  const fixed = parts.map((part) =>
    part === undefined ? null : part.kind === "literal" && part.value
  );
  if (!fixed.includes(false)) {
    // A range that can't be counted is left for the run to report, as Nushell does.
    const made = p.attempt(() =>
      p.catching(() => Range.between(fixed[0]!, fixed[1]!, fixed[2]!, inclusive))
    );
    if (made.result !== undefined) return literal(made.result, word);
  }
  return { kind: "range", from, next, to, inclusive, span: word, type: "range" };
}
