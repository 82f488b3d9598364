/** Operands and operators. */
import { didYouMean, type Operator, operatorFor, OPERATORS, spanAcross } from "../protocol/mod.ts";
import { parsePath } from "./access.ts";
import type { Expression, Variable } from "./ast.ts";
import { parseCall } from "./calls.ts";
import type { Token, Word } from "./lexer.ts";
import type { Parser } from "./parser.ts";
import { parseRange } from "./ranges.ts";
import { readScalar } from "../protocol/literals.ts";
import { checkOperands } from "./typing.ts";
import { parseValue } from "./values.ts";

/** What people who know other languages write, and what it is here. */
const MISTAKEN: ReadonlyMap<string, string> = new Map([
  ["^", "'**' for a power, or 'bit-xor'"],
  ["pow", "'**'"],
  ["equals", "'=='"],
  ["is", "'=='"],
  ["===", "'=='"],
  ["contains", "'has' or '=~'"],
  ["%", "'mod'"],
  ["&", "'bit-and'"],
  ["<<", "'bit-shl'"],
  [">>", "'bit-shr'"],
]);

/** Whether a statement that starts with this word is an expression rather than a call. */
export function startsExpression(p: Parser, word: Word): boolean {
  if (/^(?:[({[$"'-]|r#|not$)/.test(word.text)) return true;
  const { result, errors } = p.attempt(() => p.catching(() => readScalar(word)));
  if (result !== undefined || (errors.length > 0 && /^0[xob]\[|^[^0]/.test(word.text))) return true;
  return p.attempt(() => parseRange(p, word)).result !== undefined;
}

/** In a row condition, `row` is the variable whose columns bare words on the left name. */
export function parseMath(p: Parser, words: readonly Token[], row?: Variable): Expression {
  const reader = new MathReader(p, words, row);
  return reader.asColumn(reader.expression(0));
}

class MathReader {
  #at = 0;
  /** In a row condition, the operands that were plain text, with their words. */
  #texts: Map<Expression, Word> | undefined;

  constructor(
    private readonly p: Parser,
    private readonly words: readonly Token[],
    private readonly row?: Variable,
  ) {}

  asColumn(operand: Expression): Expression {
    const span = this.#texts?.get(operand);
    if (this.row === undefined || span === undefined) return operand;
    const head: Expression = { kind: "variable", variable: this.row, span, type: "any" };
    return { kind: "access", head, members: parsePath(this.p, span), span, type: "any" };
  }

  /** Reads on while the operators bind at least as tightly as `floor`. */
  expression(floor: number): Expression {
    let left = this.#operand();
    while (this.#at < this.words.length) {
      const word = this.words[this.#at]!;
      const operator = operatorFor(word.text);
      if (operator === undefined) return this.#giveUp(this.#unknownOperator(word));
      const { precedence } = OPERATORS[operator];
      if (precedence < floor) break;
      this.#at++;
      const right = this.expression(operator === "**" ? precedence : precedence + 1);
      left = this.#combine(this.asColumn(left), operator, word, right);
    }
    return left;
  }

  #combine(left: Expression, operator: Operator, word: Word, right: Expression): Expression {
    if (OPERATORS[operator].group === "Boolean") right = this.asColumn(right);
    const spans = { left: left.span, operator: word, right: right.span };
    const type = checkOperands(this.p, operator, left.type, right.type, spans);
    const span = spanAcross(left.span, right.span);
    return { kind: "binary", operator, operatorSpan: word, left, right, span, type };
  }

  #operand(): Expression {
    const { p, words } = this;
    const word = words[this.#at++];
    if (word === undefined) {
      return this.#giveUp(p.fail("incomplete_math_expression", "Incomplete math expression.", {
        label: "expected a value after this",
        span: words.at(-1),
      }));
    }
    if (word.text === "not") {
      if (this.#at === words.length) return p.expected("expression", word);
      const operand = this.asColumn(this.#operand());
      return { kind: "not", operand, span: spanAcross(word, operand.span), type: "bool" };
    }
    if (word.text === "if" || word.text === "match") {
      return this.#giveUp(parseCall(p, words.slice(this.#at - 1), "any"));
    }
    const operand = parseValue(p, word, "any");
    if (this.row !== undefined && operand.kind === "literal" && operand.type === "string") {
      (this.#texts ??= new Map()).set(operand, word);
    }
    return operand;
  }

  /** Takes all the remaining words as read. */
  #giveUp(result: Expression): Expression {
    this.#at = this.words.length;
    return result;
  }

  #unknownOperator(word: Word): Expression {
    const meant = MISTAKEN.get(word.text);
    if (meant === undefined) {
      const help = word.text.length > 3 ? didYouMean(word.text, Object.keys(OPERATORS)) : undefined;
      return this.p.expected("operator", word, help);
    }
    return this.p.fail("unknown_operator", "Unknown operator.", {
      label: `operator '${word.text}' is not supported`,
      span: word,
      help: `Did you mean ${meant}?`,
    });
  }
}
