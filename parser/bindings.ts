/** `let`, `mut`, `const` and assignment. */
import {
  ASSIGNMENTS,
  Glob,
  isAutomaticVariable,
  ShellError,
  type Span,
  spanAcross,
  spanAfter,
  type Type,
  typeOf,
  typeOfShape,
} from "../protocol/mod.ts";
import { incompatibleOperands } from "../protocol/operand_types.ts";
import { readShape } from "../protocol/shape_reader.ts";
import { declareVariable } from "./access.ts";
import type { Expression } from "./ast.ts";
import { blockExpression, isBranch, parseExpression, parseStatements } from "./blocks.ts";
import { type CallWords, findHead } from "./calls.ts";
import type { Token, Word } from "./lexer.ts";
import { literal, type Parser } from "./parser.ts";
import { checkOperands, checkType, mayHold } from "./typing.ts";
import { parseValue } from "./values.ts";

/** The words as one, with spaces where the source has anything between them. */
export function joinWords(words: readonly Word[]): Word {
  const span = spanAcross(words[0]!, words.at(-1)!);
  const text = words.reduce(
    (joined, word) => joined.padEnd(word.start - span.start) + word.text,
    "",
  );
  return { text, start: span.start, end: span.end };
}

/** `name` or `name: type`. */
export function parseNameAndType(p: Parser, words: readonly Word[]): { name: Word; type?: Type } {
  const [name, colon, annotation, extra] = p.lex(joinWords(words), { specials: ":", angles: true });
  if (colon === undefined) return { name: name! };
  if (colon.text !== ":" || colon.start > name!.end || extra !== undefined) {
    p.fail("extra_tokens", "Extra tokens in code.", {
      label: "extra tokens",
      span: extra ?? colon,
    });
    return { name: name! };
  }
  if (annotation === undefined) {
    return {
      name: name!,
      type: p.fail("missing_type", "Missing type.", { label: "expected type", span: colon }).type,
    };
  }
  const shape = p.catching(() => readShape(annotation.text, annotation.start)) ?? "any";
  return { name: name!, type: typeOfShape(shape) };
}

/** Everything after an `=`, which may be a whole pipeline. */
function parseRightSide(p: Parser, equals: Span, words: readonly Token[], input: Type): Expression {
  if (words.length === 0) {
    return p.fail("keyword_missing_arg", "Missing value.", {
      label: "missing the value after this",
      span: equals,
    });
  }
  const span = spanAcross(words[0]!, words.at(-1)!);
  const block = p.within({ module: undefined }, () => parseStatements(p, words, span, input));
  const [only, next] = block.pipelines[0] ?? [];
  const isPlain = only !== undefined && next === undefined && only.redirections.length === 0;
  return isPlain ? only.expression : blockExpression(block);
}

export function parseBinding(p: Parser, { command, head, words, span }: CallWords): Expression {
  const equals = words.findIndex((word) => word.text === "=");
  const named = equals < 0 ? words : words.slice(0, equals);
  if (named.length === 0 || (equals < 0 && command.name !== "let")) {
    return p.fail("missing_positional", "Missing required positional argument.", {
      label: `missing ${command.signature.required[Math.min(named.length, 1)]!.name}`,
      span: spanAfter(named.at(-1) ?? head),
    });
  }
  const { name, type } = parseNameAndType(p, named);
  const before = p.errors.length;
  const input = command.name === "let" ? p.place.inputType : "any";
  const value = equals < 0
    ? undefined
    : parseRightSide(p, words[equals]!, words.slice(equals + 1), input);
  if (type !== undefined && value !== undefined) checkType(p, type, value);

  if (command.name.endsWith("const")) {
    let constant = p.errors.length > before ? undefined : p.constant(value!);
    if (type === "glob" && typeof constant === "string") constant = new Glob(constant);
    if (type !== undefined && constant !== undefined && p.errors.length === before) {
      checkType(p, type, literal(constant, value!.span));
    }
    const known = type ?? (constant === undefined ? "any" : typeOf(constant));
    const variable = declareVariable(p, name, known, { constant: constant ?? null });
    if (command.name !== "const") p.place.module?.constants.set(variable.name, variable);
    return literal(null, span);
  }
  const traits = { mutable: command.name === "mut", origin: value?.span };
  // In a command's body, Nushell may not look into the branches of `let x = if …`.
  const isOpaque = !traits.mutable && p.place.depth > 0 && value !== undefined && isBranch(value);
  const inferred = isOpaque ? "any" : value?.type ?? "any";
  const variable = declareVariable(p, name, type ?? inferred, traits);
  const annotated = type !== undefined;
  return { kind: "let", variable, value, annotated, span, type: "any" };
}

/** In `$x = word`, a string was more likely meant than a program. */
function refuseBareProgram(p: Parser, value: Expression, words: readonly Token[]): void {
  const span = words[0]!;
  const first = value.kind === "block" ? value.block.pipelines[0]?.[0]?.expression : value;
  const isProgram = first?.kind === "call" && first.command.name === "run-external";
  if (!isProgram || /^[(^]/.test(span.text) || findHead(p, words) !== undefined) return;
  p.fail("error", "In an assignment, a call to an external command must be explicit.", {
    label: "add a caret (^) to run this, or quotes to make it a string",
    span,
  });
}

export function parseAssignment(p: Parser, words: readonly Token[], at: number): Expression {
  const operatorSpan = words[at]!;
  if (at === 0) return p.expected("something to assign to", operatorSpan);
  const left = parseExpression(p, words.slice(0, at), "any");
  const right = words.slice(at + 1);
  if (right.length === 0) return p.expected("right hand side of assignment", operatorSpan);
  const value = parseRightSide(p, operatorSpan, right, "any");
  const { head, members } = left.kind === "access" ? left : { head: left, members: [] };
  if (!isAssignable(p, head, members[0]?.key, left.span)) return { ...left, kind: "garbage" };
  refuseBareProgram(p, value, right);

  const operator = ASSIGNMENTS.get(operatorSpan.text);
  const spans = { left: left.span, operator: operatorSpan, right: value.span };
  const result = operator ? checkOperands(p, operator, left.type, value.type, spans) : value.type;
  if (!mayHold(left.type, result)) {
    p.record(incompatibleOperands("parser", operatorSpan.text, left.type, value.type, spans));
  }
  return {
    kind: "assign",
    variable: head.kind === "variable" ? head.variable : undefined,
    members,
    target: left.span,
    operator,
    operatorSpan,
    value,
    span: spanAcross(left.span, value.span),
    type: "nothing",
  };
}

function isAssignable(p: Parser, head: Expression, key: unknown, span: Span): boolean {
  const refuse = (code: string, message: string, label: string, help?: string) => {
    p.record(new ShellError(`nu::${code}`, message, { label, span, help }));
    return false;
  };
  if (head.kind === "garbage") return false;
  if (head.kind === "special" && head.name === "env") {
    if (typeof key !== "string") {
      return refuse(
        "compile::cannot_replace_env",
        "Cannot replace environment.",
        "name a variable",
      );
    }
    if (!isAutomaticVariable(key)) return true;
    return refuse(
      "compile::automatic_env_var_set_manually",
      `${key} cannot be set manually.`,
      "it is set automatically",
    );
  }
  if (head.kind !== "variable" && head.kind !== "special") {
    return refuse(
      "parser::assignment_requires_variable",
      "Assignment operations require a variable.",
      "needs to be a variable",
    );
  }
  return (head.kind === "variable" && head.variable.mutable) || refuse(
    "parser::assignment_requires_mutable_variable",
    "Assignment to an immutable variable.",
    "needs to be a mutable variable",
    "Declare it with `mut`, or make a new one with `let`.",
  );
}

export function parseUnlet(p: Parser, { words, span }: CallWords): Expression {
  const refuse = (label: string, span: Span) =>
    p.record(new ShellError("nu::compile::invalid_literal", "Invalid literal.", { label, span }));
  if (words.length === 0) return refuse("`unlet` takes at least one argument", span);
  const variables = words.flatMap((word) => {
    const named = parseValue(p, word, "any");
    if (named.kind === "variable") {
      return named.variable.constant === undefined ? [named.variable] : [];
    }
    if (named.kind === "special") refuse("a built-in variable cannot be deleted", word);
    else if (named.kind !== "garbage") refuse("must be a variable reference, such as $x", word);
    return [];
  });
  for (const variable of variables) variable.mayVanish = true;
  return { kind: "unlet", variables, span, type: "nothing" };
}
