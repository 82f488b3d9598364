/** Branches, loops and `try`. */
import { ShellError, spanAfter, type Type, union } from "../protocol/mod.ts";
import { declareVariable } from "./access.ts";
import type { WordParser } from "./arguments.ts";
import { parseNameAndType } from "./bindings.ts";
import { parseClosure } from "./closures.ts";
import { parseBlockWord, readKeyword } from "./keyword_arguments.ts";
import { parseArms } from "./patterns.ts";
import type { KeywordParser } from "./statements.ts";
import { parseValue } from "./values.ts";

const parseLoopBody: WordParser = (p, word, shape) =>
  p.within({ inLoop: true }, () => parseBlockWord(p, word, shape));

const parseIf: KeywordParser = (p, call) => {
  const { first, second, third, missing } = readKeyword(p, call, parseBlockWord);
  const then = second ?? missing;
  const type = union(then.type, third?.type ?? "nothing");
  return { kind: "if", condition: first, then, otherwise: third, span: call.span, type };
};

const parseMatch: KeywordParser = (p, call) => {
  let arms: ReturnType<typeof parseArms> = [];
  const { first } = readKeyword(p, call, (p, word, shape) => {
    if (shape !== "match-block") return parseValue(p, word, shape);
    arms = parseArms(p, word);
    return { kind: "garbage", span: word, type: "any" };
  });
  const types = arms.map(({ result }) => result.type);
  const isTotal = arms.some(({ pattern, guard }) =>
    guard === undefined && (pattern.kind === "anything" || pattern.kind === "bind")
  );
  const type = (isTotal ? types : [...types, "nothing" as Type]).reduce(union);
  return { kind: "match", subject: first, arms, span: call.span, type };
};

const parseFor: KeywordParser = (p, { head, words, span }) => {
  const keyword = words.findIndex((word, i) => i > 0 && word.text === "in");
  const [itemsWord, bodyWord, extra] = words.slice(keyword + 1);
  if (keyword < 0 || bodyWord === undefined) {
    return p.fail("missing_positional", "Missing required positional argument.", {
      label: `missing ${keyword < 0 ? "a variable and `in`" : "the items or the block"}`,
      span: spanAfter(words.at(-1) ?? head),
      help: "Usage: for <var_name> in <range> <block>",
    });
  }
  if (extra !== undefined) {
    return p.fail("extra_positional", "Extra positional argument.", {
      label: "extra positional argument",
      span: extra,
      help: "If the items take several words, put them in parentheses.",
    });
  }
  const { name } = parseNameAndType(p, words.slice(0, keyword));
  const items = parseValue(p, itemsWord!, "any");
  return p.inNewScope(() => {
    const variable = declareVariable(p, name, "any");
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
    [second, third].find((handler) => handler && reader.keywords.get(handler) === keyword);
  if (third !== undefined && third !== after("finally")) {
    p.fail("invalid_keyword_call", "Invalid keyword call.", {
      label: "`catch` comes first, then `finally`, each once",
      span: third.span,
    });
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
