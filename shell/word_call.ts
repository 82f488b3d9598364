/**
 * Builds a call from the words of a command line. Another shell has already cut and unquoted them,
 * so they never go through the lexer: each is one argument, whatever characters it holds.
 */
import { type Engine, ParseFailure } from "../engine/engine.ts";
import type { Argument, Callable, Expression } from "../parser/ast.ts";
import { blockOf } from "../parser/blocks.ts";
import { callBuiltin } from "../parser/calls.ts";
import { newRoutine } from "../parser/closures.ts";
import { slice, type Word } from "../parser/lexer.ts";
import { literal, Parser } from "../parser/parser.ts";
import type { Program } from "../parser/program.ts";
import { Scope } from "../parser/scope.ts";
import {
  describeShape,
  didYouMean,
  EMPTY_SIGNATURE,
  type Flag,
  flagKey,
  parametersOf,
  positionalAt,
  type Shape,
  type Signature,
  type Span,
  spanAcross,
  spanAfter,
  usageOf,
} from "../protocol/mod.ts";

export type WordReader = (p: Parser, word: Word, shape: Shape) => Expression;

/** Gives the words a place among the sources, so that errors can point at them. */
export function placeWords(engine: Engine, texts: readonly string[]): Word[] {
  let start = engine.sources.add("command line", texts.join(" ")).start;
  return texts.map((text) => {
    const word = { text, start, end: start + text.length };
    start = word.end + 1;
    return word;
  });
}

export interface SortedWords {
  readonly head: Word;
  readonly wantsHelp: boolean;
  /** `slot` is the parameter's place in `parametersOf`. A bare switch has no word. */
  readonly given: readonly { slot: number; word?: Word; flag?: Word }[];
}

/** Says which parameter each word is for. */
class WordSorter implements SortedWords {
  wantsHelp = false;
  readonly given: { slot: number; word?: Word; flag?: Word }[] = [];
  #positionals = 0;

  constructor(
    private readonly p: Parser,
    readonly head: Word,
    private readonly signature: Signature,
    private readonly words: Word[],
  ) {}

  sort(): this {
    const end = spanAfter(this.words.at(-1) ?? this.head);
    let flagsEnded = false;
    for (let word; (word = this.words.shift()) !== undefined;) {
      if (!flagsEnded && word.text === "--" && !this.signature.passesUnknown) flagsEnded = true;
      else if (flagsEnded || !this.#takeFlags(word)) this.#takePositional(word);
    }
    const missing = this.signature.required[this.#positionals];
    if (missing !== undefined) {
      const message = "Missing required positional argument.";
      this.#fail("missing_positional", message, `missing ${missing.name}`, end);
    }
    for (const flag of this.signature.flags) {
      if (!flag.isRequired || this.given.some(({ slot }) => slot === this.#slotOf(flag))) continue;
      this.#fail("missing_required_flag", "Missing required flag.", `needs --${flag.name}`, end);
    }
    return this;
  }

  #fail(kind: string, message: string, label: string, span: Span, help?: string): void {
    help ??= `Usage: ${usageOf(this.head.text, this.signature)}`;
    this.p.fail(kind, message, { label, span, help });
  }

  #slotOf(flag: Flag): number {
    return parametersOf(this.signature).indexOf(flag);
  }

  #takePositional(word: Word): void {
    const parameter = positionalAt(this.signature, this.#positionals++);
    if (parameter === undefined) {
      this.#fail("extra_positional", "Extra positional argument.", "one word too many", word);
    } else {
      this.given.push({ slot: parametersOf(this.signature).indexOf(parameter), word });
    }
  }

  #takeFlags(word: Word): boolean {
    const [, dashes, name, attached] = /^(--?)([^\s=]+)(?:=(.*))?$/s.exec(word.text) ?? [];
    if (name === undefined) return false;
    const { flags, passesUnknown } = this.signature;
    const written = dashes === "--" ? [`--${name}`] : [...name].map((char) => `-${char}`);
    const found = written.map((text) =>
      flags.find((flag) => text === `--${flag.name}` || text === `-${flag.short}`)
    );
    const unknown = written.find((_, i) => found[i] === undefined);
    if (unknown === undefined) {
      const value = attached === undefined ? undefined : slice(word, word.text.indexOf("=") + 1);
      found.forEach((flag, i) => this.#takeFlag(flag!, word, i === found.length - 1, value));
    } else if (passesUnknown || /^-\.?\d/.test(word.text)) {
      return false;
    } else if (unknown === "--help" || unknown === "-h") {
      this.wantsHelp = true;
    } else {
      const message = `The \`${this.head.text}\` command doesn't have flag \`${unknown}\`.`;
      const help = didYouMean(unknown, flags.map((flag) => `--${flagKey(flag)}`)) ??
        "`--help` lists its flags. Words after `--` are never flags.";
      this.#fail("unknown_flag", message, "unknown flag", word, help);
    }
    return true;
  }

  #takeFlag(flag: Flag, written: Word, isLast: boolean, attached: Word | undefined): void {
    const word = isLast ? attached ?? (flag.isSwitch ? undefined : this.words.shift()) : undefined;
    if (word !== undefined || flag.isSwitch) {
      this.given.push({ slot: this.#slotOf(flag), word, flag: written });
    } else {
      const label = `--${flagKey(flag)} needs a value: ${describeShape(flag.shape)}`;
      this.#fail("missing_flag_param", "Missing flag argument.", label, written);
    }
  }
}

/** The first `count` words are the command's name. Throws if the rest don't fit the signature. */
export function sortWords(
  engine: Engine,
  signature: Signature,
  words: readonly Word[],
  count: number,
): SortedWords {
  const p = new Parser(engine, engine.scope);
  const name = words.slice(0, count);
  const head = { ...spanAcross(name[0]!, name.at(-1)!), text: name.map((w) => w.text).join(" ") };
  const sorted = new WordSorter(p, head, signature, words.slice(count)).sort();
  if (p.errors.length > 0 && !sorted.wantsHelp) throw new ParseFailure(p.errors.slice(0, 1));
  return sorted;
}

/** A program that makes the call, or shows the command's help if that was asked for. */
export function callProgram(
  engine: Engine,
  command: Callable,
  { head, given, wantsHelp }: SortedWords,
  read: WordReader,
): Promise<Program> {
  const parameters = parametersOf(command.signature);
  const { rest, passesUnknown } = command.signature;
  // What a wrapper passes on stays as it was written.
  const shapeAt = (slot: number) =>
    passesUnknown && parameters[slot] === rest && rest?.shape === "any"
      ? "string"
      : parameters[slot]!.shape;
  const call = (p: Parser): Expression => {
    if (wantsHelp) return callBuiltin(p, "help", head, [literal(head.text, head)]);
    const args = given.map(({ slot, word, flag }): Argument => (
      { slot, flag, value: word && read(p, word, shapeAt(slot)) }
    ));
    return { kind: "call", command, head, args, scope: p.scope, span: head, type: "any" };
  };
  return engine.untilLoaded(() => {
    const p = new Parser(engine, new Scope(engine.scope));
    const routine = newRoutine(EMPTY_SIGNATURE, [], blockOf(call(p)));
    return { routine, scope: p.scope, errors: p.errors, warnings: [] };
  });
}
