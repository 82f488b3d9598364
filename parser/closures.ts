/** Closures and row conditions: code that runs later, in a function of its own. */
import {
  describeShape,
  EMPTY_SIGNATURE,
  operatorFor,
  type Shape,
  type Signature,
  type Span,
  spanAcross,
} from "../protocol/mod.ts";
import { declareVariable } from "./access.ts";
import type { Block, Expression, Routine, Variable } from "./ast.ts";
import { blockOf, parseBlock, statementTokens } from "./blocks.ts";
import { insideOf } from "./collections.ts";
import { slice, type Token, type Word } from "./lexer.ts";
import { parseMath } from "./math.ts";
import { declareParameters, parseParameters } from "./parameters.ts";
import { InputUse, type Parser } from "./parser.ts";
import { Scope } from "./scope.ts";
import { checkType, mayHold } from "./typing.ts";
import { parseValue } from "./values.ts";

let routineCount = 0;

export function newRoutine(
  signature: Signature,
  parameters: readonly Variable[],
  body: Block,
): Routine {
  return { id: routineCount++, span: body.span, signature, parameters, body };
}

/** Runs `parse` inside a new function. Only a `catch` handler can reach the loop around it. */
export function inRoutine<T>(p: Parser, parse: () => T, seesLoop = false): T {
  const { scope, depth, inLoop } = p.place;
  return p.within({
    scope: new Scope(scope),
    depth: depth + 1,
    inLoop: seesLoop && inLoop,
    input: new InputUse(),
    inputType: "any",
    module: undefined,
  }, parse);
}

function closureExpression(routine: Routine): Expression {
  return { kind: "closure", routine, span: routine.span, type: "closure" };
}

/** A closure without parameters, whose body is the one expression that `parse` reads. */
export function closureOf(p: Parser, span: Span, parse: () => Expression): Expression {
  return inRoutine(p, () => {
    const body = blockOf(parse(), p.place.input.used);
    return closureExpression(newRoutine(EMPTY_SIGNATURE, [], { ...body, span }));
  });
}

/** What a pair of braces holds: the text between the bars, if any, and the statements. */
export function splitClosure(p: Parser, word: Word): { parameters: Word; tokens: Token[] } {
  const inside = insideOf(p, word, "}");
  const tokens = statementTokens(p, inside);
  const open = tokens.findIndex(({ kind }) => kind !== "newline" && kind !== "comment");
  const none = slice(inside, 0, 0);
  if (tokens[open]?.kind !== "pipe") return { parameters: none, tokens };
  if (tokens[open].text === "||") return { parameters: none, tokens: tokens.slice(open + 1) };
  const close = tokens.findIndex((token, i) => i > open && token.kind === "pipe");
  if (close < 0) {
    const label = "unclosed: expected `|` to end the parameters";
    p.fail("unclosed_delimiter", "Unclosed delimiter.", { label, span: tokens[open] });
    return { parameters: none, tokens: [] };
  }
  return {
    parameters: slice(inside, tokens[open].end - inside.start, tokens[close]!.start - inside.start),
    tokens: tokens.slice(close + 1),
  };
}

export function parseClosure(p: Parser, word: Word, shape: Shape, seesLoop = false): Expression {
  const closure = p.once("closure", word, () => {
    const { parameters, tokens } = splitClosure(p, word);
    return inRoutine(p, () => {
      const signature = parseParameters(p, parameters);
      const variables = declareParameters(p, signature);
      return closureExpression(newRoutine(signature, variables, parseBlock(p, tokens, word)));
    }, seesLoop);
  });
  if (closure.kind === "closure") checkParameters(p, closure.routine, shape);
  return closure;
}

/** A closure may ask for no more than the command will hand it. */
function checkParameters(p: Parser, { signature, parameters }: Routine, shape: Shape): void {
  if (typeof shape === "string" || shape.kind !== "closure" || parameters.length === 0) return;
  const { required, optional } = signature;
  const span = spanAcross(parameters[0]!.span, parameters.at(-1)!.span);
  const offered = shape.parameters;
  if (required.length + optional.length > offered.length) {
    p.expectedShape(`${offered.length} closure parameter${offered.length === 1 ? "" : "s"}`, span);
  }
  required.slice(0, offered.length).forEach(({ name, shape }, i) => {
    if (shape === "any" || describeShape(shape) === describeShape(offered[i]!)) return;
    p.fail("parameter_mismatch_type", "Parameter not correct type.", {
      label: `parameter ${name} needs to be '${describeShape(offered[i]!)}' ` +
        `instead of '${describeShape(shape)}'`,
      span,
    });
  });
}

const ROW_SIGNATURE: Signature = {
  ...EMPTY_SIGNATURE,
  required: [{ name: "it", shape: "any", description: "" }],
};

/** A flag has only one word for its condition, so `{ size > 1kb }` is read as one as well. */
export function parseBracedCondition(p: Parser, word: Word): Expression {
  const inside = word.text[0] === "{" ? p.lex(insideOf(p, word, "}"), { blanks: "\n" }) : [];
  const isTest = inside.length > 0 && inside.every(({ kind }) => kind === "item") &&
    (inside.length === 1 || inside[0]!.text === "not" ||
      operatorFor(inside[1]!.text) !== undefined);
  return parseCondition(p, isTest ? inside : [{ ...word, kind: "item" }]);
}

/** A test such as `size > 1kb`, in which bare words name columns of the row `$it`; or a closure. */
export function parseCondition(p: Parser, words: readonly Token[]): Expression {
  const span = spanAcross(words[0]!, words.at(-1)!);
  if (words.length === 1 && /^\{.*\}$/s.test(words[0]!.text)) {
    return parseClosure(p, words[0]!, "closure");
  }
  if (words.length === 1 && /^\$(?!it$|in$)[^"'(.]+$/.test(words[0]!.text)) {
    const given = p.attempt(() => parseValue(p, words[0]!, "any")).result;
    if (given.kind === "variable" && given.type === "closure") return given;
  }
  // Unlike a closure, it may read mutable variables, so it counts as no deeper than its place.
  return p.within(
    { scope: new Scope(p.scope), inLoop: false, input: new InputUse() },
    () => {
      const row = declareVariable(p, { ...span, text: "it" }, "any");
      const test = parseMath(p, words, row);
      if (!mayHold("closure", test.type)) checkType(p, "bool", test);
      return closureExpression(newRoutine(ROW_SIGNATURE, [row], blockOf(test, p.place.input.used)));
    },
  );
}
