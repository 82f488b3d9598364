/** The arms of `match`. */
import { spanAfter } from "../protocol/mod.ts";
import { declareVariable } from "./access.ts";
import type { Expression, MatchArm, Pattern, Variable } from "./ast.ts";
import { parseExpression } from "./blocks.ts";
import { insideOf, listTokens } from "./collections.ts";
import { slice, type Token, type Word } from "./lexer.ts";
import { parseMath } from "./math.ts";
import type { Parser } from "./parser.ts";
import { unquote } from "./strings.ts";
import { parseValue } from "./values.ts";

const ANYTHING: Pattern = { kind: "anything" };

export function parseArms(p: Parser, word: Word): MatchArm[] {
  if (word.text[0] !== "{") return p.expectedShape("match block", word) && [];
  const tokens = p.lex(insideOf(p, word, "}"), { blanks: "\n," });
  const arms: MatchArm[] = [];
  for (let at = 0; at < tokens.length;) {
    let arrow = at + 1;
    while (arrow < tokens.length && tokens[arrow]!.text !== "=>") arrow++;
    const result = tokens[arrow + 1];
    if (result === undefined) {
      const label = `expected ${arrow < tokens.length ? "match result" : "=>"}`;
      p.fail("type_mismatch", "Incomplete match arm.", { label, span: spanAfter(tokens.at(-1)!) });
      break;
    }
    arms.push(p.inNewScope(() => parseArm(p, tokens.slice(at, arrow), result)));
    at = arrow + 2;
  }
  return arms;
}

function parseArm(p: Parser, words: readonly Token[], result: Token): MatchArm {
  const reader = new PatternReader(p);
  const options = [reader.pattern(words[0]!)];
  let at = 1;
  for (; words[at]?.text === "|" && at + 1 < words.length; at += 2) {
    options.push(reader.pattern(words[at + 1]!));
  }
  let guard: Expression | undefined;
  if (words[at]?.text === "if") {
    guard = at + 1 < words.length
      ? parseMath(p, words.slice(at + 1))
      : p.fail("error", "Match guard without an expression.", {
        label: "expected a condition after this",
        span: words[at],
      });
  } else if (at < words.length) {
    p.expected("`=>`", words[at]!);
  }
  const isBlock = result.text[0] === "{" && !/^\{\s*(?:\||\.\.\.[$({])/.test(result.text);
  return {
    pattern: options.length === 1 ? options[0]! : { kind: "either", options },
    guard,
    result: isBlock ? parseValue(p, result, "block") : parseExpression(p, [result], "any"),
  };
}

class PatternReader {
  /** Alternatives that bind the same name share one variable. */
  readonly #bound = new Map<string, Variable>();

  constructor(private readonly p: Parser) {}

  pattern(word: Word): Pattern {
    const { text } = word;
    if (text === "_") return ANYTHING;
    if (/^\$[^"'.]/.test(text)) return this.#bind(word);
    if (text[0] === "{") return this.#record(word);
    if (text[0] === "[") return this.#list(word);
    return { kind: "value", value: this.p.constant(parseValue(this.p, word, "any")) ?? null };
  }

  #bind(word: Word): Pattern {
    const declare = () => declareVariable(this.p, word, "any");
    return { kind: "bind", variable: this.#bound.getOrInsertComputed(word.text, declare) };
  }

  #list(word: Word): Pattern {
    const items: Pattern[] = [];
    for (const token of listTokens(this.p, word)) {
      if (token.text === "..") return { kind: "list", items, rest: ANYTHING };
      if (token.text.startsWith("..$")) {
        return { kind: "list", items, rest: this.#bind(slice(token, 2)) };
      }
      items.push(this.pattern(token));
    }
    return { kind: "list", items };
  }

  #record(word: Word): Pattern {
    const { p } = this;
    const tokens = p.lex(insideOf(p, word, "}"), { blanks: "\n,", specials: ":" });
    const fields: [string, Pattern][] = [];
    for (let at = 0; at < tokens.length; at++) {
      const key = tokens[at]!;
      if (key.text[0] === "$") {
        fields.push([key.text.slice(1), this.#bind(key)]);
      } else if (tokens[at + 1]?.text === ":" && at + 2 < tokens.length) {
        fields.push([unquote(p, key), this.pattern(tokens[at += 2]!)]);
      } else {
        p.expected("`key: pattern` or `$key`", key);
        break;
      }
    }
    return { kind: "record", fields };
  }
}
