/** Reads a word of the command line by its parameter's shape, without evaluating it. */
import type { Expression } from "../parser/ast.ts";
import { parseBracedCondition, parseCondition } from "../parser/closures.ts";
import type { Word } from "../parser/lexer.ts";
import { literal, type Parser } from "../parser/parser.ts";
import { readNumber, readScalar } from "../protocol/literals.ts";
import { pathExpression } from "../parser/strings.ts";
import { firstThatFits, parseValue, shapeKind } from "../parser/values.ts";
import {
  DateTime,
  describeShape,
  Float,
  type Shape,
  ShellError,
  toText,
  type Value,
} from "../protocol/mod.ts";
import { fromJson } from "../protocol/json_reader.ts";
import { fromNuon } from "../protocol/nuon_reader.ts";
import type { WordReader } from "./word_call.ts";

/** Characters that could make the parser see more than one literal. */
const SYNTAX = /[\s$(){}[\]|;`]/;
const CODE_SHAPE = /^(?:closure|condition)$/;

/** How to read a word where any type will do. */
type AnyReader = (p: Parser, word: Word) => Expression;

/** With `expands`, a path may hold `~` and a glob may hold wildcards, as a bare word does. */
function wordReader(expands: boolean, readAny: AnyReader): WordReader {
  const read: WordReader = (p, word, shape) => {
    const { text } = word;
    if (typeof shape === "object" && shape.kind === "oneof") return readOneOf(p, word, shape, read);
    switch (shapeKind(shape)) {
      case "any":
        return readAny(p, word);
      case "string":
      case "external-argument":
        return literal(text, word);
      case "path":
      case "directory":
      case "glob":
        return pathExpression(literal(text, word), shape === "glob", !expands);
      case "closure":
      case "condition":
        return readCode(p, word, shape);
      case "list":
      case "table":
      case "record":
        return readData(word) ?? p.expected(describeShape(shape), word);
      case "binary":
        if (/^0[xob]\[/.test(text)) return parseValue(p, word, shape);
    }
    if (text !== "" && !SYNTAX.test(text)) return parseValue(p, word, shape);
    return shape === "cell-path" ? literal(text, word) : p.expected(describeShape(shape), word);
  };
  return read;
}

/** Where text is allowed, a word is never taken for code. Otherwise text is the last resort. */
function readOneOf(
  p: Parser,
  word: Word,
  shape: Extract<Shape, { kind: "oneof" }>,
  read: WordReader,
) {
  const isText = (option: Shape) => /^(?:any|string|path|directory|glob)$/.test(shapeKind(option));
  const texts = shape.options.filter(isText);
  const others = shape.options.filter((option) =>
    !isText(option) && (texts.length === 0 || !CODE_SHAPE.test(shapeKind(option)))
  );
  const options = [...others, ...texts];
  return firstThatFits(p, word, { ...shape, options }, (option) => read(p, word, option));
}

function readCode(p: Parser, word: Word, shape: Shape): Expression {
  const tokens = p.lex(word, { blanks: "\n" });
  const stray = tokens.find(({ kind }) => kind !== "item");
  const isCondition = shape === "condition";
  if (tokens.length === 1 && tokens[0]!.text[0] === "{") {
    return isCondition ? parseBracedCondition(p, tokens[0]!) : parseValue(p, tokens[0]!, shape);
  }
  if (isCondition && stray === undefined && tokens.length > 0) return parseCondition(p, tokens);
  return p.expected(`one ${shapeKind(shape)}`, stray ?? word);
}

/** A list or record written as JSON or NUON; `undefined` if the word is neither. */
function readData(word: Word): Expression | undefined {
  if (!/^[[{]/.test(word.text)) return undefined;
  for (const read of [fromJson, fromNuon]) {
    try {
      return literal(read(word.text), word);
    } catch (thrown) {
      if (!(thrown instanceof ShellError)) throw thrown;
    }
  }
}

/** A number, bool or date, but only if it prints back as the same text. */
function exactScalar(word: Word): Value | undefined {
  const { text } = word;
  if (text === "true" || text === "false") return text === "true";
  if (!/^-?\d[\d.:TZ+-]*$/.test(text)) return undefined;
  const value = readNumber(word) ?? DateTime.parse(text);
  if (value === undefined || (value instanceof Float && !Number.isFinite(value.value))) return;
  return (value instanceof DateTime ? value.toString() : toText(value)) === text
    ? value
    : undefined;
}

/** For the direct form, in which what is stored must read back as it was given. */
export function directWords(isRaw: boolean): WordReader {
  return wordReader(false, (_, word) => {
    if (isRaw) return literal(word.text, word);
    return readData(word) ?? literal(exactScalar(word) ?? word.text, word);
  });
}

/** For a script's `main`, which takes any literal of one bare word for what it spells. */
export function scriptWords(): WordReader {
  return wordReader(true, (p, word) => {
    if (/^[\w.+:<=-]+$/.test(word.text) && word.text.includes("..")) {
      const { result, errors } = p.attempt(() => parseValue(p, word, "range"));
      if (errors.length === 0) return result;
    }
    const scalar = p.attempt(() => p.catching(() => readScalar(word))).result;
    return literal(scalar === undefined || SYNTAX.test(word.text) ? word.text : scalar, word);
  });
}
