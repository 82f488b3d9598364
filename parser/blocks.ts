/** Blocks, pipelines and their elements. */
import { ASSIGNMENTS, type Span, spanAcross, type Type } from "../protocol/mod.ts";
import type { Block, Element, Expression, Pipeline } from "./ast.ts";
import { parseAssignment } from "./bindings.ts";
import { callBuiltin, parseCall } from "./calls.ts";
import { closureOf } from "./closures.ts";
import { insideOf } from "./collections.ts";
import { predeclare } from "./definitions.ts";
import { slice, type Token, type Word } from "./lexer.ts";
import { type LiteCommand, liteParse, type LitePipeline } from "./lite.ts";
import { parseMath, startsExpression } from "./math.ts";
import { literal, type Parser } from "./parser.ts";
import { parseStatement } from "./statements.ts";
import { parseString } from "./strings.ts";
import { parseValue } from "./values.ts";

/** Statements whose `$in` is that of the code around them. */
export function parseStatements(
  p: Parser,
  tokens: readonly Token[],
  span: Span,
  input: Type = "any",
): Block {
  const lite = liteParse(p, tokens);
  const declared = predeclare(p, lite);
  const pipelines = lite.map((pipeline, i) => {
    const statement = parseStatement(p, pipeline, declared.get(pipeline));
    return statement === undefined
      ? parsePipeline(p, pipeline, i === 0 ? input : "nothing")
      : [{ expression: statement, collects: false, redirections: [] }];
  });
  const last = pipelines.at(-1)?.at(-1);
  const type = last?.redirections.length === 0 ? last.expression.type : last ? "any" : "nothing";
  return { pipelines, span, type, collects: false };
}

/** Statements with a `$in` of their own. */
export function parseBlock(
  p: Parser,
  tokens: readonly Token[],
  span: Span,
  type: Type = "any",
): Block {
  const input = { type, used: false };
  const block = p.within({ input }, () => parseStatements(p, tokens, span, type));
  return { ...block, collects: input.used };
}

export function statementTokens(p: Parser, source: Word): Token[] {
  return p.lex(source, { keepComments: true });
}

export function blockExpression(block: Block): Expression {
  return { kind: "block", block, span: block.span, type: block.type };
}

/** A block that is nothing but one expression. */
export function blockOf(expression: Expression, collects = false): Block {
  const { span, type } = expression;
  return { pipelines: [[{ expression, collects: false, redirections: [] }]], span, type, collects };
}

export function parseBracedBlock(p: Parser, word: Word): Expression {
  const tokens = statementTokens(p, insideOf(p, word, "}"));
  return blockExpression(p.inNewScope(() => parseBlock(p, tokens, word)));
}

export function parseSubexpression(p: Parser, word: Word): Expression {
  const tokens = p.lex(insideOf(p, word, ")"), { blanks: "\n" });
  return blockExpression(p.inNewScope(() => parseStatements(p, tokens, word)));
}

function parsePipeline(p: Parser, { commands }: LitePipeline, firstInput: Type): Pipeline {
  let type = firstInput;
  return commands.map((command, i): Element => {
    const input = i === 0 ? p.place.input : { type, used: false };
    const element = i === 0
      ? parseElement(p, command, type)
      : p.within({ input }, () => parseElement(p, command, type));
    type = command.redirections.length === 0 ? element.expression.type : "any";
    return { ...element, collects: i > 0 && input.used };
  });
}

function parseElement(p: Parser, { words, redirections }: LiteCommand, input: Type) {
  return {
    expression: parseExpression(p, words, input),
    redirections: redirections.map((redirection) => ({
      ...redirection,
      file: redirection.file && parseValue(p, redirection.file, "path"),
    })),
  };
}

const ENV_SHORTHAND = /^[A-Za-z_]\w*=/;

/** One element of a pipeline: an assignment, a math expression or a call. */
export function parseExpression(p: Parser, words: readonly Token[], input: Type): Expression {
  const first = words[0]!;
  if (ENV_SHORTHAND.test(first.text)) return parseWithEnvironment(p, words);
  const assignment = words.findIndex((word) => ASSIGNMENTS.has(word.text));
  if (assignment >= 0 && !/^(?:let|mut|const|alias|export)$/.test(first.text)) {
    return parseAssignment(p, words, assignment);
  }
  return startsExpression(p, first) ? parseMath(p, words) : parseCall(p, words, input);
}

/** `NAME=value command`, which is short for `with-env`. */
function parseWithEnvironment(p: Parser, words: readonly Token[]): Expression {
  const count = words.findIndex((word) => !ENV_SHORTHAND.test(word.text));
  const span = spanAcross(words[0]!, words.at(-1)!);
  if (count < 0) {
    return p.fail("unknown_command", "Unknown command.", {
      label: "expected a command after this",
      span,
      help: "To set a variable for the rest of the scope, write `$env.NAME = value`.",
    });
  }
  const items = words.slice(0, count).map((word) => {
    const equals = word.text.indexOf("=");
    const [name, text] = [slice(word, 0, equals), slice(word, equals + 1)];
    const value = text.text[0] === "$" ? parseValue(p, text, "any") : parseString(p, text);
    return { key: literal(name.text, name), value };
  });
  return callBuiltin(p, "with-env", span, [
    { kind: "record", items, span, type: "any" },
    closureOf(p, span, () => parseExpression(p, words.slice(count), "any")),
  ]);
}
