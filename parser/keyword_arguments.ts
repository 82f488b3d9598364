import { coerceText, describeType, flagKey, type Value } from "../protocol/mod.ts";
import { ArgumentReader, type WordParser } from "./arguments.ts";
import type { Expression } from "./ast.ts";
import type { CallWords } from "./calls.ts";
import type { Word } from "./lexer.ts";
import type { Parser } from "./parser.ts";
import { parseValue } from "./values.ts";

/** Reads a keyword's arguments by its signature. `missing` can stand for one that is absent. */
export function readKeyword(
  p: Parser,
  { command, head, words }: CallWords,
  parseWord?: WordParser,
) {
  const { signature } = command;
  const reader = new ArgumentReader(p, command.name, signature, words, [], parseWord);
  reader.read().checkComplete(head);
  const missing: Expression = { kind: "garbage", span: head, type: "any" };
  const positional = reader.args.filter(({ flag }) => flag === undefined).map(({ value }) =>
    value!
  );
  const [first = missing, second, third] = positional;
  const flagSlot = signature.required.length + signature.optional.length + (signature.rest ? 1 : 0);

  /** A flag's value, which must be constant. */
  function flag(name: string): Value | undefined {
    const slot = flagSlot + signature.flags.findIndex((each) => flagKey(each) === name);
    const argument = reader.args.findLast((each) => each.slot === slot);
    return argument?.value === undefined ? argument && true : p.constant(argument.value);
  }
  return { reader, positional, first, second, third, missing, flag };
}

/** A name or path that must be known while parsing; `undefined` if it is null, or in error. */
export function constantText(p: Parser, expression: Expression): string | undefined {
  const value = p.constant(expression) ?? undefined;
  return value === undefined ? undefined : p.catching(() => coerceText(value));
}

/** A block must be written out: a variable or a record can't stand for one. */
export function parseBlockWord(
  p: Parser,
  word: Word,
  shape: Parameters<WordParser>[2],
): Expression {
  const value = parseValue(p, word, shape);
  const fits = shape !== "block" || value.kind === "garbage" ||
    (value.kind === "block" && word.text[0] === "{");
  if (fits) return value;
  return p.fail("type_mismatch", "Type mismatch.", {
    label: `expected block, found ${describeType(value.type)}`,
    span: word,
  });
}
