/** Branches, loops and `try`. */
import { ShellError, type Span, spanAfter } from "../protocol/mod.ts";
import { declareVariable } from "./access.ts";
import type { WordParser } from "./arguments.ts";
import type { Branch, Expression } from "./ast.ts";
import { parseNameAndType } from "./bindings.ts";
import { parseExpression } from "./blocks.ts";
import { parseClosure } from "./closures.ts";
import { parseBlockWord, readKeyword } from "./keyword_arguments.ts";
import type { Token } from "./lexer.ts";
import type { Parser } from "./parser.ts";
import { parseArms } from "./patterns.ts";
import type { KeywordParser } from "./statements.ts";
import { commonType } from "./typing.ts";
import { parseValue } from "./values.ts";

const parseLoopBody: WordParser = (p, word, shape) =>
  p.within({ inLoop: true }, () => parseBlockWord(p, word, shape));

/** Reads a chain of `else if` in a loop, so that its length costs no stack. */
const parseIf: KeywordParser = (p, call) => {
  const branches: Branch[] = [];
  let { head } = call;
  let otherwise: Expression | undefined;
  for (let from = 0;;) {
    let end = from + 1;
    while (end < call.words.length && call.words[end]!.text !== "else") end++;
    const words = call.words.slice(from, end);
    if (words.length === 0) return p.expected("expression", spanAfter(head));
    const { first, second, missing } = readKeyword(p, { ...call, head, words }, parseBlockWord);
    branches.push({ condition: first, then: second ?? missing });
    const next = call.words[end + 1];
    if (next?.text !== "if") {
      if (end < call.words.length) otherwise = parseElse(p, call.words.slice(end));
      break;
    }
    p.annotations?.calls.push({
      words: [next],
      found: { ...call, head: next, words: [] },
      scope: p.scope,
    });
    [head, from] = [next, end + 2];
  }
  const type = otherwise ? commonType([...branches.map(({ then }) => then), otherwise]) : "any";
  return { kind: "if", branches, otherwise, span: call.span, type };
};

function parseElse(p: Parser, [keyword, ...words]: readonly Token[]): Expression {
  const [first, extra] = words;
  if (first === undefined) {
    const details = { label: "missing a block or an expression after this", span: keyword };
    return p.fail("keyword_missing_arg", "Missing argument to `else`.", details);
  }
  if (!/^\{(?!\s*(?:\||\.\.\.[$({]))/.test(first.text)) return parseExpression(p, words, "any");
  if (extra !== undefined) extraArgument(p, extra);
  return parseValue(p, first, "block");
}

function extraArgument(p: Parser, span: Span): Expression {
  const label = "extra positional argument";
  return p.fail("extra_positional", "Extra positional argument.", { label, span });
}

const parseMatch: KeywordParser = (p, call) => {
  let arms: ReturnType<typeof parseArms> = [];
  const { first } = readKeyword(p, call, (p, word, shape) => {
    if (shape !== "match-block") return parseValue(p, word, shape);
    arms = parseArms(p, word);
    return { kind: "garbage", span: word, type: "any" };
  });
  const isTotal = arms.some(({ pattern, guard }) =>
    guard === undefined && pattern.kind === "anything"
  );
  const type = isTotal ? commonType(arms.map(({ result }) => result)) : "any";
  return { kind: "match", subject: first, arms, span: call.span, type };
};

const parseFor: KeywordParser = (p, { head, words, span }) => {
  const keyword = words.findIndex((word, i) => i > 0 && word.text === "in");
  const [itemsWord, bodyWord, extra] = words.slice(keyword + 1);
  if (keyword < 0 && words.length > 1) {
    return p.fail("expected_keyword", "Expected keyword.", {
      label: "expected in",
      span: words[1],
    });
  }
  if (keyword < 0) {
    const missing = (words[0]?.text ?? "in") === "in" ? "var_name" : "range";
    return p.fail("missing_positional", "Missing required positional argument.", {
      label: `missing ${missing}`,
      span: spanAfter(words.at(-1) ?? head),
      help: "Usage: for <var_name> in <range> <block>",
    });
  }
  if (bodyWord === undefined) {
    const details = { label: "missing the items or the block", span: words[keyword] };
    return p.fail("keyword_missing_arg", "Missing argument to `in`.", details);
  }
  if (bodyWord.text[0] !== "{") {
    return p.expected(
      "block",
      bodyWord,
      "If the items take several words, put them in parentheses.",
    );
  }
  if (extra !== undefined) return extraArgument(p, extra);
  const { name, type = "any" } = parseNameAndType(p, words.slice(0, keyword));
  const items = parseValue(p, itemsWord!, "any");
  return p.inNewScope(() => {
    const variable = declareVariable(p, name, type);
    const body = parseLoopBody(p, bodyWord, "block");
    return { kind: "for", variable, items, body, span, type: "nothing" };
  });
};

const parseWhile: KeywordParser = (p, call) => {
  const { first, second, missing } = readKeyword(p, call, parseLoopBody);
  const parts = call.command.name === "loop"
    ? { body: first }
    : { condition: first, body: second ?? missing };
  return { kind: "while", ...parts, span: call.span, type: "nothing" };
};

const parseJump: KeywordParser = (p, call) => {
  readKeyword(p, call);
  const to = call.command.name as "break" | "continue";
  if (p.place.inLoop) return { kind: "jump", to, span: call.span, type: "any" };
  return p.record(
    new ShellError("nu::compile::not_in_a_loop", `'${to}' can only be used inside a loop.`, {
      label: "can't be used outside of a loop",
      span: call.span,
    }),
  );
};

const parseReturn: KeywordParser = (p, call) => {
  const { reader } = readKeyword(p, call);
  return { kind: "return", value: reader.args[0]?.value, span: call.span, type: "any" };
};

const parseTry: KeywordParser = (p, call) => {
  const { reader, first, second, third } = readKeyword(p, call, (p, word, shape) => {
    const isHandler = shape !== "block" && word.text[0] === "{";
    return isHandler ? parseClosure(p, word, "closure", true) : parseBlockWord(p, word, shape);
  });
  const after = (keyword: string) =>
    [second, third].find((handler) => handler && reader.keywords?.get(handler) === keyword);
  if (third !== undefined && third !== after("finally")) {
    const details = { label: "`catch` comes first, then `finally`, each once", span: third.span };
    p.record(new ShellError("nu::compile::invalid_keyword_call", "Invalid keyword call.", details));
  }
  const handlers = { onError: after("catch"), always: after("finally") };
  return { kind: "try", body: first, ...handlers, span: call.span, type: "any" };
};

export const CONTROL_PARSERS: Partial<Record<string, KeywordParser>> = {
  if: parseIf,
  match: parseMatch,
  for: parseFor,
  while: parseWhile,
  loop: parseWhile,
  break: parseJump,
  continue: parseJump,
  return: parseReturn,
  try: parseTry,
};
