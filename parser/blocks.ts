/** Blocks, pipelines and their elements. */
import { ASSIGNMENTS, type Span, spanAcross, type Type } from "../protocol/mod.ts";
import type { Block, Element, Expression, Pipeline, Redirection } from "./ast.ts";
import { parseAssignment } from "./bindings.ts";
import { callBuiltin, parseCall } from "./calls.ts";
import { closureOf } from "./closures.ts";
import { insideOf } from "./collections.ts";
import { predeclare } from "./definitions.ts";
import { KEYWORDS } from "./keywords.ts";
import { slice, type Token, type Word } from "./lexer.ts";
import { type LiteCommand, liteParse, type LitePipeline } from "./lite.ts";
import { parseMath, startsExpression } from "./math.ts";
import { InputUse, literal, type Parser } from "./parser.ts";
import { parseStatement } from "./statements.ts";
import { parseString } from "./strings.ts";
import { checkInput, withdrawMismatches } from "./typing.ts";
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
      ? parsePipeline(p, pipeline, i === 0 ? input : undefined)
      : pipelineOf(statement);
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
  const input = new InputUse();
  const block = p.within({ input, inputType: "any" }, () => parseStatements(p, tokens, span, type));
  if (input.used) withdrawMismatches(p, input);
  return input.used ? { ...block, collects: true } : block;
}

export function statementTokens(p: Parser, source: Word): Token[] {
  return p.lex(source, { keepComments: true });
}

export function blockExpression(block: Block): Expression {
  return { kind: "block", block, span: block.span, type: block.type };
}

const NO_REDIRECTIONS: readonly Redirection[] = [];

export function pipelineOf(expression: Expression): Pipeline {
  return [{ expression, collects: false, redirections: NO_REDIRECTIONS }];
}

/** A block that is nothing but one expression. */
export function blockOf(expression: Expression, collects = false): Block {
  const { span, type } = expression;
  return { pipelines: [pipelineOf(expression)], span, type, collects };
}

export function parseBracedBlock(p: Parser, word: Word): Expression {
  return p.once("block", word, () => {
    const tokens = statementTokens(p, insideOf(p, word, "}"));
    return blockExpression(p.inNewScope(() => parseBlock(p, tokens, word)));
  });
}

export function parseSubexpression(p: Parser, word: Word): Expression {
  return p.once("subexpression", word, () => {
    const tokens = p.lex(insideOf(p, word, ")"), { blanks: "\n" });
    return blockExpression(p.inNewScope(() => parseStatements(p, tokens, word)));
  });
}

export function isBranch({ kind }: Expression): boolean {
  return kind === "if" || kind === "match";
}

/** The type of what an element passes on. Nushell does not look into a branch for this. */
export function outputOf({ expression, redirections }: Element): Type {
  return isBranch(expression) || redirections.length > 0 ? "any" : expression.type;
}

/** Only a block's first pipeline has an input. */
function parsePipeline(p: Parser, { commands }: LitePipeline, given: Type | undefined): Pipeline {
  const outer = p.place.input;
  let type = given ?? "nothing";
  return commands.map((command, i): Element => {
    const input = i === 0 ? outer : new InputUse();
    const isKnown = i > 0 || (given !== undefined && commands.length === 1);
    const element = p.within({ input, inputType: isKnown ? type : "any" }, () => {
      const expression = parseExpression(p, command.words, type);
      const redirections = parseRedirections(p, command);
      if (i > 0) checkPiped(p, expression, type);
      return { expression, collects: i > 0 && input.used, redirections };
    });
    if (i > 0 && input.used) withdrawMismatches(p, input);
    else if (i > 0) outer.mismatches.push(...input.mismatches);
    type = outputOf(element);
    return element;
  });
}

/** Refuses the keywords that would drop what is piped to them. */
function checkPiped(p: Parser, expression: Expression, input: Type): void {
  const { kind, span } = expression;
  if (kind === "return") checkInput(p, KEYWORDS.get(kind)!.signature, input, span);
  if (kind !== "let" || expression.value === undefined) return;
  p.fail("assignment_requires_variable", "Assignment operations require a variable.", {
    label: "after a pipe, `let` takes the input and has no `=`",
    span,
  });
}

function parseRedirections(p: Parser, { redirections }: LiteCommand): readonly Redirection[] {
  if (redirections.length === 0) return NO_REDIRECTIONS;
  return redirections.map((redirection) => ({
    ...redirection,
    file: redirection.file && parseValue(p, redirection.file, "path"),
  }));
}

const ENV_SHORTHAND = /^[A-Za-z_]\w*=/;

/** One element of a pipeline: an assignment, a math expression or a call. */
export function parseExpression(p: Parser, words: readonly Token[], input: Type): Expression {
  const first = words[0]!;
  if (ENV_SHORTHAND.test(first.text)) return parseWithEnvironment(p, words);
  const assignment = words.findIndex(({ text }) => text.length <= 3 && ASSIGNMENTS.has(text));
  if (assignment >= 0 && !/^(?:let|mut|const|alias|export)$/.test(first.text)) {
    return parseAssignment(p, words, assignment);
  }
  if (startsExpression(p, first)) return parseMath(p, words);
  return p.place.inputType === "any" || first.text === "let"
    ? parseCall(p, words, input)
    : p.within({ inputType: "any" }, () => parseCall(p, words, input));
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
