/** Reads a call's words as the arguments that its command's signature asks for. */
import {
  describeShape,
  didYouMean,
  type Flag,
  flagKey,
  itemOf,
  listOf,
  type Parameter,
  parametersOf,
  positionalAt,
  type Shape,
  type Signature,
  type Span,
  spanAfter,
  typeOfShape,
  usageOf,
} from "../protocol/mod.ts";
import type { Argument, Expression } from "./ast.ts";
import { parseExpression } from "./blocks.ts";
import { parseBracedCondition, parseCondition } from "./closures.ts";
import { spreadOperand } from "./collections.ts";
import { slice, type Token, type Word } from "./lexer.ts";
import { parseMath } from "./math.ts";
import type { Parser } from "./parser.ts";
import { readFloat } from "../protocol/literals.ts";
import { checkType } from "./typing.ts";
import { firstThatFits, parseValue, shapeKind } from "./values.ts";

/** Reads one word of a shape. Keywords whose arguments are syntax of their own supply another. */
export type WordParser = (p: Parser, word: Word, shape: Shape) => Expression;

function keywordsOf(shape: Shape): string[] {
  if (typeof shape === "string") return [];
  if (shape.kind === "keyword") return [shape.word];
  return shape.kind === "oneof" ? shape.options.flatMap(keywordsOf) : [];
}

export class ArgumentReader {
  readonly args: Argument[];
  wantsHelp = false;
  /** The keyword that introduced each argument that had one. */
  keywords: Map<Expression, string> | undefined;
  #at = 0;
  #positionals: number;
  #flagsEnded = false;
  readonly #restSlot: number;
  readonly #flagSlot: number;

  /** `given` are the arguments that an alias has supplied already. */
  constructor(
    private readonly p: Parser,
    private readonly name: string,
    private readonly signature: Signature,
    private readonly words: readonly Token[],
    given: readonly Argument[] = [],
    private readonly parseWord: WordParser = parseValue,
  ) {
    this.args = [...given];
    this.#positionals = given.filter((argument) => argument.flag === undefined).length;
    this.#restSlot = signature.required.length + signature.optional.length;
    this.#flagSlot = this.#restSlot + (signature.rest === undefined ? 0 : 1);
  }

  read(): this {
    while (this.#at < this.words.length) {
      const word = this.words[this.#at]!;
      if (!this.#flagsEnded && this.#readFlags(word)) continue;
      const operand = spreadOperand(word, "[$(");
      if (operand === undefined) this.#readPositional(word);
      else this.#readSpread(word, operand);
    }
    return this;
  }

  /** Reports the first required argument that is absent. */
  checkComplete(head: Span): void {
    const { required, flags } = this.signature;
    const span = spanAfter(this.words.at(-1) ?? head);
    const missing = required[this.#positionals];
    if (missing !== undefined) return this.#missing(missing, span);
    flags.forEach((flag, i) => {
      if (!flag.isRequired || this.args.some(({ slot }) => slot === this.#flagSlot + i)) return;
      this.p.fail("missing_required_flag", "Missing required flag.", {
        label: `missing required flag --${flag.name}`,
        span: head,
      });
    });
  }

  get #usage(): string {
    return `Usage: ${usageOf(this.name, this.signature)}`;
  }

  #missing({ name }: Parameter, span: Span): void {
    this.p.fail("missing_positional", "Missing required positional argument.", {
      label: `missing ${name}`,
      span,
      help: this.#usage,
    });
  }

  #readFlags(word: Token): boolean {
    const { text } = word;
    if (text[0] !== "-" || text.length === 1) return false;
    const { flags, passesUnknown } = this.signature;
    if (text === "--") {
      this.#flagsEnded = true;
      if (!passesUnknown) this.#at++;
      return !passesUnknown;
    }
    const isLong = text[1] === "-";
    const equals = isLong ? text.indexOf("=") : -1;
    const names = isLong ? [text.slice(2, equals < 0 ? undefined : equals)] : [...text.slice(1)];
    const found = names.map((name) =>
      flags.find((flag) => (isLong ? flag.name : flag.short) === name)
    );
    const isHelp = (name: string) => name === (isLong ? "help" : "h") && !passesUnknown;
    const unknown = names.find((name, i) => found[i] === undefined && !isHelp(name));
    if (unknown !== undefined) {
      if (passesUnknown || (!isLong && this.#isNegativeArgument(word))) return false;
      this.#unknownFlag(isLong ? unknown : `-${unknown}`, word);
    }
    this.#at++;
    found.forEach((flag, i) => {
      if (flag === undefined || flag.name === "help") this.wantsHelp ||= unknown === undefined;
      else if (!flag.isSwitch && i < found.length - 1) {
        this.p.fail(
          "only_last_flag_in_batch_can_take_arg",
          "Only the last flag can take a value.",
          {
            label: `only the last flag can take args, and -${flag.short} needs one`,
            span: word,
          },
        );
      } else if (equals < 0) this.#readFlag(flag, word);
      else this.#readFlag(flag, slice(word, 0, equals), slice(word, equals + 1));
    });
    return true;
  }

  /** A word such as `-1` is a flag unless the parameter that it would fill asks for a number. */
  #isNegativeArgument(word: Word): boolean {
    const shape = positionalAt(this.signature, this.#positionals)?.shape ?? "any";
    const options = typeof shape === "object" && shape.kind === "oneof" ? shape.options : [shape];
    return options.some((each) => each === "int" || each === "float" || each === "number") &&
      readFloat(word) !== undefined;
  }

  #unknownFlag(written: string, span: Span): void {
    const known = this.signature.flags.map((flag) => `--${flagKey(flag)}`);
    this.p.fail("unknown_flag", `The \`${this.name}\` command doesn't have flag \`${written}\`.`, {
      label: "unknown flag",
      span,
      help: /^-\d/.test(written)
        ? "To pass a negative value here, put it in parentheses."
        : didYouMean(`--${written}`, known) ?? `Its flags are: ${["--help", ...known].join(", ")}.`,
    });
  }

  #readFlag(flag: Flag, written: Word, attached?: Word): void {
    const slot = this.#flagSlot + this.signature.flags.indexOf(flag);
    const word = attached ?? (flag.isSwitch ? undefined : this.words[this.#at++]);
    if (word === undefined || word.text === "") {
      if (flag.isSwitch && word === undefined) this.args.push({ slot, flag: written });
      else {
        this.p.fail("missing_flag_param", "Missing flag argument.", {
          label: `flag missing ${describeShape(flag.shape)} argument`,
          span: written,
        });
      }
      return;
    }
    const value = flag.shape === "condition"
      ? parseBracedCondition(this.p, word)
      : parseValue(this.p, word, flag.shape);
    checkType(this.p, typeOfShape(flag.shape), value);
    this.args.push({ slot, flag: written, value });
  }

  #readSpread(word: Word, operand: Word): void {
    this.#at++;
    const { rest, required } = this.signature;
    const missing = required[this.#positionals];
    if (rest === undefined) {
      this.p.fail("unexpected_spread_arg", "This command does not have a ...rest parameter.", {
        label: "unexpected spread argument",
        span: word,
        help: this.#usage,
      });
    } else if (missing !== undefined) {
      this.#missing(missing, word);
    } else {
      const item = rest.shape === "external-argument" ? "any" : rest.shape;
      const value = parseValue(this.p, operand, { kind: "list", item });
      if (itemOf(value.type) !== undefined) checkType(this.p, listOf(typeOfShape(item)), value);
      this.args.push({ slot: this.#restSlot, value, spread: true });
    }
    this.#positionals = Math.max(this.#positionals, this.#restSlot);
  }

  #readPositional(word: Token): void {
    const index = this.#positionals++;
    const parameter = positionalAt(this.signature, index);
    if (parameter === undefined) {
      this.#at++;
      this.p.fail("extra_positional", "Extra positional argument.", {
        label: "extra positional argument",
        span: word,
        help: this.#usage,
      });
      return;
    }
    const slot = Math.min(index, this.#restSlot);
    const isPassedOn = this.signature.passesUnknown && slot === this.#restSlot &&
      (parameter.shape === "any" ? word.text[0] !== "{" : word.text[0] === "-");
    const shape = isPassedOn ? "external-argument" : parameter.shape;
    const value = this.#readShape(shape, spansWords(shape) ? this.#endFor(index) : this.#at + 1);
    if (!isPassedOn) checkType(this.p, typeOfShape(parameter.shape), value);
    this.args.push({ slot, value: isPassedOn ? plainUnlessPattern(value, word) : value });
  }

  /** A shape of several words stops at the next keyword, and leaves one for each required between. */
  #endFor(index: number): number {
    const { required } = this.signature;
    const later = parametersOf(this.signature).slice(index + 1, this.#restSlot);
    const keyworded = later.findIndex(({ shape }) => keywordsOf(shape).length > 0);
    const stops = keyworded < 0 ? [] : keywordsOf(later[keyworded]!.shape);
    const stop = this.words.findIndex((word, i) => i > this.#at && stops.includes(word.text));
    const end = stop < 0
      ? this.words.length - Math.max(0, required.length - index - 1)
      : stop - keyworded;
    return Math.max(end, this.#at + 1);
  }

  #readShape(shape: Shape, end: number): Expression {
    const { p } = this;
    const from = this.#at;
    const word = this.words[this.#at++]!;
    const kind = shapeKind(shape);
    if (kind === "math" || kind === "expression" || kind === "condition") {
      const words = this.words.slice(from, this.#at = end);
      if (kind === "condition") return parseCondition(p, words);
      return kind === "math" ? parseMath(p, words) : parseExpression(p, words, "any");
    }
    if (typeof shape === "object" && shape.kind === "keyword") {
      if (word.text !== shape.word) {
        const label = `expected ${shape.word}`;
        return p.fail("expected_keyword", "Expected keyword.", { label, span: word });
      }
      if (this.#at >= this.words.length) {
        return p.fail("keyword_missing_arg", `Missing argument to \`${shape.word}\`.`, {
          label: `missing ${describeShape(shape.shape)} after this`,
          span: word,
        });
      }
      const value = this.#readShape(shape.shape, Math.max(end, this.#at + 1));
      (this.keywords ??= new Map()).set(value, shape.word);
      return value;
    }
    if (typeof shape === "object" && shape.kind === "oneof" && spansWords(shape)) {
      const read = (option: Shape) => {
        this.#at = from;
        return this.#readShape(option, end);
      };
      // A condition may be a closure, so there is nothing else to try.
      return shape.options.includes("condition")
        ? read("condition")
        : firstThatFits(p, word, shape, read);
    }
    return this.parseWord(p, word, shape);
  }
}

/** A word that a wrapper passes on stays a glob only if an external program would expand it. */
function plainUnlessPattern(value: Expression, { text }: Word): Expression {
  return value.kind !== "path" || /[*?[]|^~/.test(text) ? value : value.text;
}

function spansWords(shape: Shape): boolean {
  return typeof shape === "object" && shape.kind === "oneof"
    ? shape.options.some(spansWords)
    : /^(?:math|expression|condition|keyword)$/.test(shapeKind(shape));
}
