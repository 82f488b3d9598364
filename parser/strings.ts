/** Quoted, raw, bare and interpolated text. */
import { type Span, undoEscapes } from "../protocol/mod.ts";
import type { Expression } from "./ast.ts";
import { parseSubexpression } from "./blocks.ts";
import { Lexer, slice, type Word } from "./lexer.ts";
import { literal, type Parser } from "./parser.ts";
import { invalidLiteral } from "../protocol/literals.ts";

function unescape(p: Parser, word: Word): string {
  return undoEscapes(word.text, (why, from, to) => {
    p.record(invalidLiteral(why, slice(word, from, to)));
  });
}

/** Whether the word is text that no expansion may touch. Backticks count as bare. */
export function isQuoted(text: string): boolean {
  return /^(?:\$?["']|r#+')/.test(text);
}

function trailingCharacters(p: Parser, word: Word, quoteAt: number): Expression {
  const message = "Invalid characters after closing delimiter.";
  return p.fail("extra_token_after_closing_delimiter", message, {
    label: "these follow the closing quote",
    span: slice(word, new Lexer(word, []).quoteEnd(quoteAt)),
  });
}

/** The text that a word spells, once its quotes and escapes are undone. */
export function unquote(p: Parser, word: Word): string {
  const { text } = word;
  const raw = /^r(#+)'(.*)'\1$/s.exec(text);
  if (raw !== null) return raw[2]!;
  if (/^r#+(?![#'])/.test(text)) p.expected("' after the # of a raw string", word);
  if (!/^["'`]/.test(text)) return text;
  let end = text.length;
  if (text.length === 1 || text.at(-1) !== text[0]) {
    if (text[0] === "`") return text;
    end = trailingCharacters(p, word, 0).span.start - word.start;
  }
  const inside = slice(word, 1, end - 1);
  return text[0] === '"' ? unescape(p, inside) : inside.text;
}

/** A word as a string. Parentheses in a bare word are interpolated. */
export function parseString(p: Parser, word: Word): Expression {
  const isBare = !isQuoted(word.text) && !word.text.startsWith("`");
  if (isBare && word.text.includes("(")) return interpolate(p, word, word, false);
  return literal(unquote(p, word), word);
}

/** `$"…"` or `$'…'`. */
export function parseInterpolation(p: Parser, word: Word): Expression {
  const quote = word.text[1]!;
  if (word.text.length < 3 || !word.text.endsWith(quote)) {
    return trailingCharacters(p, word, 1);
  }
  return interpolate(p, slice(word, 2, -1), word, quote === '"');
}

function interpolate(p: Parser, inside: Word, span: Span, escapes: boolean): Expression {
  const { text } = inside;
  const lexer = new Lexer(inside, p.errors);
  const parts: Expression[] = [];
  let from = 0;
  const takeText = (to: number) => {
    const part = slice(inside, from, to);
    if (to > from) parts.push(literal(escapes ? unescape(p, part) : part.text, part));
  };
  for (let at = 0; at < text.length;) {
    if (text[at] === "(") {
      takeText(at);
      from = lexer.groupEnd(at);
      parts.push(parseSubexpression(p, slice(inside, at, from)));
      at = from;
    } else {
      at += escapes && text[at] === "\\" ? 2 : 1;
    }
  }
  takeText(text.length);
  return { kind: "interpolation", parts, span, type: "string" };
}

export function pathExpression(text: Expression, isGlob: boolean, quoted: boolean): Expression {
  return { kind: "path", text, isGlob, quoted, span: text.span, type: isGlob ? "glob" : "string" };
}

/** A word for an external program, in which quoted and bare stretches run together. */
export function parseExternalWord(p: Parser, word: Word): Expression {
  const { text } = word;
  if (/^r#+'/.test(text)) return literal(unquote(p, word), word);
  const lexer = new Lexer(word, []);
  const parts: Expression[] = [];
  for (let from = 0; from < text.length;) {
    const opener = /^\$?["']|^`|^\(/.exec(text.slice(from, from + 2))?.[0];
    const to = opener === undefined
      ? from + text.slice(from).search(/\$?["']|[`(]|$/)
      : opener === "("
      ? lexer.groupEnd(from)
      : lexer.quoteEnd(from + opener.length - 1);
    const part = slice(word, from, to);
    parts.push(opener?.startsWith("$") ? parseInterpolation(p, part) : parseString(p, part));
    from = to;
  }
  const whole: Expression = parts.length === 1
    ? parts[0]!
    : { kind: "interpolation", parts, span: word, type: "string" };
  return parts.length === 1 && isQuoted(text) ? whole : pathExpression(whole, true, false);
}
