/** Finds the command that a call names, and builds the call. */
import {
  type Flag,
  parametersOf,
  type Shape,
  type Span,
  spanAcross,
  type Type,
} from "../protocol/mod.ts";
import { ArgumentReader } from "./arguments.ts";
import type { Argument, Callable, CallExpression, Expression, KnownExternal } from "./ast.ts";
import { spreadOperand } from "./collections.ts";
import { warnIfDeprecated } from "./documentation.ts";
import { slice, type Token, type Word } from "./lexer.ts";
import { literal, type Parser } from "./parser.ts";
import { parseKeyword } from "./statements.ts";
import { parseExternalWord } from "./strings.ts";
import { checkInput, outputFor } from "./typing.ts";
import { parseValue } from "./values.ts";

/** A call's words, divided after the name of its command. */
export interface CallWords {
  readonly command: Callable;
  /** The name as the call spells it. */
  readonly head: Word;
  readonly words: readonly Token[];
  readonly span: Span;
}

/** The command with the longest name that the words start with. */
export function findHead(p: Parser, words: readonly Token[], prefix = ""): CallWords | undefined {
  const span = spanAcross(words[0]!, words.at(-1)!);
  const isForced = words[0]!.text.startsWith("%");
  const names = [prefix + words[0]!.text.slice(isForced ? 1 : 0)];
  const most = Math.min(words.length, p.scope.longestName);
  for (let i = 1; i < most; i++) names.push(`${names[i - 1]} ${words[i]!.text}`);
  for (let count = names.length; count > 0; count--) {
    const text = names[count - 1]!;
    const command = isForced ? p.host.builtin(text) : p.findCommand(text);
    if (command === undefined) continue;
    const head = { text, start: span.start, end: words[count - 1]!.end };
    return followAlias(p, { command, head, words: words.slice(count), span });
  }
}

/** After `alias s = str`, the words `s length` call `str length`. */
function followAlias(p: Parser, call: CallWords): CallWords {
  const { command, words, head, span } = call;
  if (command.kind !== "alias" || command.target.args.length > 0 || words.length === 0) return call;
  const longer = findHead(p, words, `${command.target.command.name} `);
  return longer ? { ...longer, head: { ...longer.head, start: head.start }, span } : call;
}

/** With `isPartial`, as for an alias, required arguments may be left for later. */
export function parseCall(
  p: Parser,
  words: readonly Token[],
  input: Type,
  isPartial = false,
): Expression {
  const first = words[0]!;
  const found = first.text[0] === "^" ? undefined : findHead(p, words);
  p.annotations?.calls.push({ words, found, scope: p.scope });
  if (found !== undefined) return parseFoundCall(p, found, input, isPartial);
  const span = spanAcross(first, words.at(-1)!);
  if (/^%[$(]/.test(first.text)) {
    const name = { slot: 0, value: parseValue(p, slice(first, 1), "string") };
    const args = parseRest(p, words.slice(1), "any", 1);
    return builtinCall(p, "run-internal", first, span, [name, ...args]);
  }
  if (first.text[0] === "%") {
    return p.fail("error", "The percent sigil requires a built-in command.", {
      label: "unknown built-in command",
      span: first,
    });
  }
  const name = first.text[0] === "^" ? slice(first, 1) : first;
  const program = /^[$(]/.test(name.text)
    ? parseValue(p, name, "external-argument")
    : parseExternalWord(p, name);
  const args = [
    { slot: 0, value: program },
    ...parseRest(p, words.slice(1), "external-argument", 0),
  ];
  return builtinCall(p, "run-external", name, span, args, input);
}

/** Words for a rest parameter, none of which is a flag. */
function parseRest(p: Parser, words: readonly Token[], shape: Shape, slot: number): Argument[] {
  return words.map((word) => {
    const operand = spreadOperand(word, "[$(");
    return operand === undefined
      ? { slot, value: parseValue(p, word, shape) }
      : { slot, value: parseValue(p, operand, "any"), spread: true };
  });
}

export function parseFoundCall(
  p: Parser,
  call: CallWords,
  input: Type,
  isPartial = false,
): Expression {
  const { head, words, span } = call;
  let { command } = call;
  let given: readonly Argument[] = [];
  if (command.kind === "alias" && command.keywordWords !== undefined) {
    const all = [...command.keywordWords, ...words];
    return parseFoundCall(
      p,
      { ...call, command: command.target.command, words: all },
      input,
      isPartial,
    );
  }
  if (command.kind === "alias") {
    if (command.usesInput) p.place.input.used = true;
    ({ command, args: given } = command.target);
    if (command.name === "run-external" && given.length > 0) {
      const args = [...given, ...parseRest(p, words, "external-argument", 0)];
      return builtinCall(p, command.name, head, span, args, input);
    }
  }
  if (command.kind === "keyword" && !isPartial) return parseKeyword(p, call);

  const { signature } = command;
  const reader = new ArgumentReader(
    p,
    head.text,
    signature,
    command.kind === "keyword" ? [] : words,
    given,
  ).read();
  if (reader.wantsHelp) return helpCall(p, call);
  const args = reader.args.slice();
  const made = {
    kind: "call" as const,
    command,
    head,
    args,
    scope: p.scope,
    span,
    type: "any" as Type,
  };
  if (isPartial) return made;
  reader.checkComplete(head);
  if (command.kind === "external") return runKnownExternal(p, command, made);
  noteNeeds(p, command, args, input);
  warnIfDeprecated(p, made);
  const output = checkInput(p, signature, input, head);
  // In Nushell `where` is a keyword, whose result has no known type.
  if (command.name !== "where") made.type = output;
  return made;
}

export function helpCall(p: Parser, { command, head, span }: CallWords): Expression {
  const sigil = command.kind === "built-in" ? "%" : "";
  return callBuiltin(p, "help", span, [literal(sigil + head.text, head)]);
}

/** The arguments passed the `extern`'s checks, and now go to the program in the order written. */
function runKnownExternal(p: Parser, command: KnownExternal, call: CallExpression): Expression {
  const text = (word: string, span: Span) => ({ slot: 0, value: literal(word, span) });
  const parameters = parametersOf(command.signature);
  const spelling = ({ name, short }: Flag) => name === "" ? `-${short}` : `--${name}`;
  const args = call.args.flatMap(({ slot, flag, value, spread }): Argument[] => [
    ...flag === undefined ? [] : [text(spelling(parameters[slot] as Flag), flag)],
    ...value === undefined ? [] : [{ slot: 0, value, spread }],
  ]);
  const program = command.words.map((word) => text(word, call.head));
  return builtinCall(p, "run-external", call.head, call.span, [...program, ...args]);
}

/** A call to a built-in command that some syntax stands for, whatever else has taken its name. */
export function callBuiltin(
  p: Parser,
  name: string,
  span: Span,
  positional: readonly Expression[],
): Expression {
  return builtinCall(p, name, span, span, positional.map((value, slot) => ({ slot, value })));
}

function builtinCall(
  p: Parser,
  name: string,
  head: Span,
  span: Span,
  args: readonly Argument[],
  input: Type = "any",
): Expression {
  const command = p.host.builtin(name);
  if (command === undefined) {
    return p.fail("unknown_command", "Unknown command.", { label: `this needs \`${name}\``, span });
  }
  // A command that is yet to be loaded has no parameters, and the text will be parsed again.
  const count = parametersOf(command.signature).length;
  if (args.some(({ slot }) => slot >= count)) return { kind: "garbage", span, type: "any" };
  noteNeeds(p, command, args, input);
  const type = outputFor(command.signature, "any") ?? "any";
  return { kind: "call", command, head, args, scope: p.scope, span, type };
}

function noteNeeds(p: Parser, command: Callable, args: readonly Argument[], input: Type): void {
  if (!("needs" in command) || typeof command.needs !== "function") return;
  const literals = args.filter(({ flag }) => flag === undefined).map(({ value }) => {
    const text = value?.kind === "path" ? value.text : value;
    return text?.kind === "literal" && typeof text.value === "string" ? text.value : undefined;
  });
  p.host.require(command.needs(literals, { isPiped: input !== "nothing" }));
}
