/** Reads one word as the shape that is expected of it. */
import { DateTime, describeShape, Float, type Shape, type Value } from "../protocol/mod.ts";
import { parseAccess, parseCellPathLiteral } from "./access.ts";
import type { Expression } from "./ast.ts";
import { parseBracedBlock } from "./blocks.ts";
import { parseClosure } from "./closures.ts";
import { parseList } from "./collections.ts";
import { Lexer, slice, type Word } from "./lexer.ts";
import { literal, type Parser } from "./parser.ts";
import { parseRange } from "./ranges.ts";
import {
  readBinary,
  readDuration,
  readFilesize,
  readFloat,
  readInt,
  readNumber,
  readScalar,
} from "../protocol/literals.ts";
import {
  isQuoted,
  parseExternalWord,
  parseInterpolation,
  parseString,
  pathExpression,
} from "./strings.ts";

export function shapeKind(shape: Shape): string {
  return typeof shape === "string" ? shape : shape.kind;
}

export function parseValue(p: Parser, word: Word, shape: Shape): Expression {
  const expression = readValue(p, word, shape);
  p.annotations?.values.push({ word, shape, expression, scope: p.scope });
  return expression;
}

function readValue(p: Parser, word: Word, shape: Shape): Expression {
  const { text } = word;
  if (text[0] === "$" || text[0] === "(") return parseComputed(p, word, shape);
  if (typeof shape === "object" && shape.kind === "oneof") {
    return firstThatFits(p, word, shape, (option) => parseValue(p, word, option));
  }
  if (text[0] === "{") return parseBraces(p, word, shape);
  switch (shapeKind(shape)) {
    case "any":
      if (text[0] === "[") return parseAccess(p, word);
      return parseRange(p, word) ?? scalar(p, word, readScalar) ?? parseString(p, word);
    case "external-argument":
      return text[0] === "[" ? parseAccess(p, word) : parseExternalWord(p, word);
    case "list":
    case "table":
      if (text[0] !== "[") break;
      if (!text.endsWith("]")) return parseAccess(p, word);
      return parseList(p, word, typeof shape === "object" && "item" in shape ? shape.item : "any");
    case "string":
      if (/^(?:true|false|null)$/.test(text)) {
        return p.expectedShape("string", word, `To use the word as text, quote it: '${text}'.`);
      }
      return parseString(p, word);
    case "path":
    case "directory":
    case "glob":
      if (text === "null") break;
      return pathExpression(parseString(p, word), shape === "glob", isQuoted(text));
    case "cell-path":
      if (text[0] === "[") break;
      return parseCellPathLiteral(p, word, word);
    case "range":
      return parseRange(p, word) ?? p.expected("range", word);
    default: {
      const read = SCALAR_READERS[shapeKind(shape)];
      const found = read && scalar(p, word, read);
      if (found !== undefined) return found;
    }
  }
  const takesBraces = shape === "block" || shapeKind(shape) === "closure";
  const what = takesBraces ? "block, closure or record" : describeShape(shape);
  return text[0] !== "[" && PLAINLY_MISMATCHED.test(shapeKind(shape))
    ? p.expected(what, word)
    : p.expectedShape(what, word);
}

/** The shapes for which Nushell gives the shorter error code. */
const PLAINLY_MISMATCHED =
  /^(?:int|float|number|filesize|duration|datetime|binary|record|closure|block)$/;

const SCALAR_READERS: Partial<Record<string, (word: Word) => Value | undefined>> = {
  int: readInt,
  float: (word) => readFloat(word) ?? (/^0[xob]/.test(word.text) ? asFloat(word) : undefined),
  number: readNumber,
  filesize: (word) => readFilesize(word, true),
  duration: (word) => readDuration(word, true),
  datetime: (word) => DateTime.parse(word.text),
  binary: readBinary,
  bool: ({ text }) => text === "true" ? true : text === "false" ? false : undefined,
  nothing: ({ text }) => text === "null" ? null : undefined,
};

function asFloat(word: Word): Float {
  return new Float(Number(readInt(word)));
}

/** `undefined` if the word is not this reader's kind of literal. */
function scalar(
  p: Parser,
  word: Word,
  read: (word: Word) => Value | undefined,
): Expression | undefined {
  const before = p.errors.length;
  const value = p.catching(() => read(word));
  if (value !== undefined) return literal(value, word);
  return p.errors.length > before ? { kind: "garbage", span: word, type: "any" } : undefined;
}

/** Tries each of a `oneof`'s shapes. If none fits, reports the one that got furthest. */
export function firstThatFits(
  p: Parser,
  word: Word,
  shape: Extract<Shape, { kind: "oneof" }>,
  parse: (option: Shape) => Expression,
): Expression {
  let best: ReturnType<typeof p.attempt<Expression>> | undefined;
  let furthest = word.start;
  for (const option of shape.options) {
    const tried = p.attempt(() => parse(option));
    if (tried.errors.length === 0) return tried.result;
    const reached = tried.errors[0]!.labels[0]?.span?.start ?? 0;
    const isSpecific = !/::parse_mismatch(?:$|_with_full)/.test(tried.errors[0]!.code!);
    if (reached > furthest || (best === undefined && isSpecific)) {
      [best, furthest] = [tried, reached];
    }
  }
  if (best === undefined) return p.expectedShape(describeShape(shape), word);
  return p.keep(best);
}

/** A word that starts with `$` or `(`, whose form does not depend on the shape. */
function parseComputed(p: Parser, word: Word, shape: Shape): Expression {
  const { text } = word;
  if (/^\$["']/.test(text)) {
    if (shape === "external-argument") return parseExternalWord(p, word);
    return globIfWanted(parseInterpolation(p, word), shape);
  }
  if (text.startsWith("$.")) return parseCellPathLiteral(p, slice(word, 2), word);
  const range = parseRange(p, word);
  if (range !== undefined) return range;
  if (text[0] === "(") {
    const after = text.slice(new Lexer(word, []).groupEnd(0));
    const isText = after !== "" && !/^\.[^/(]*$/.test(after);
    if (isText && shape === "external-argument") return parseExternalWord(p, word);
    if (isText) return globIfWanted(parseString(p, word), shape);
  }
  return parseAccess(p, word);
}

/** Text with a value in it is a pattern, if it is written where a glob is the first choice. */
function globIfWanted(text: Expression, shape: Shape): Expression {
  const wanted = typeof shape === "object" && shape.kind === "oneof" ? shape.options[0] : shape;
  const isComputed = text.kind === "interpolation" &&
    text.parts.some(({ kind }) => kind !== "literal");
  return isComputed && wanted === "glob" ? pathExpression(text, true, false) : text;
}

/** Braces hold a record, a closure or a block; their first two tokens and the shape say which. */
function parseBraces(p: Parser, word: Word, shape: Shape): Expression {
  const lexer = new Lexer(slice(word, 1, -1), [], { blanks: "\n", specials: ":" });
  const first = lexer.next();
  const kind = shapeKind(shape);
  if (kind === "external-argument") return parseExternalWord(p, word);
  if (first?.kind !== "pipe" && lexer.next()?.text === ":") return parseAccess(p, word);
  if (kind === "block") {
    return first?.kind === "pipe"
      ? p.fail("type_mismatch", "Type mismatch.", {
        label: "expected block, found closure",
        span: word,
      })
      : parseBracedBlock(p, word);
  }
  if (kind === "closure" || first?.kind === "pipe") return parseClosure(p, word, shape);
  if (first === undefined || /^\.\.\.[{$(]/.test(first.text) || !word.text.endsWith("}")) {
    return parseAccess(p, word);
  }
  if (kind === "any") return parseClosure(p, word, shape);
  return p.expectedShape(`non-block value: ${describeShape(shape)}`, word);
}
