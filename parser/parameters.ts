/** The parameter lists of definitions and closures. */
import {
  type Completer,
  describeType,
  type Flag,
  flagKey,
  isList,
  listOf,
  parametersOf,
  Rec,
  type Shape,
  type Signature,
  toText,
  type Type,
  typeOfShape,
  union,
} from "../protocol/mod.ts";
import { readShape } from "../protocol/shape_reader.ts";
import { declareVariable, isVariableName } from "./access.ts";
import type { Variable } from "./ast.ts";
import { slice, type Token, type Word } from "./lexer.ts";
import type { Parser } from "./parser.ts";
import { unquote } from "./strings.ts";
import { mayHold } from "./typing.ts";
import { parseValue } from "./values.ts";

type Writable<T> = { -readonly [K in keyof T]: T[K] };

interface Draft extends Writable<Flag> {
  role: "required" | "optional" | "rest" | "flag";
  readonly span: Word;
  isAnnotated?: boolean;
}

/** Reads what stands between the brackets or bars. */
export function parseParameters(p: Parser, inside: Word): Signature {
  const tokens = p.lex(inside, { blanks: "\n", specials: ":=,", keepComments: true, angles: true });
  const drafts: Draft[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    const last = drafts.at(-1);
    if (token.kind === "comment") {
      if (last) last.description = `${last.description}\n${token.text.slice(1).trim()}`.trim();
    } else if (token.text === ":" || token.text === "=") {
      const isAstray = tokens[at - 1]?.text === "," || (token.text === ":" && last?.isAnnotated);
      while (tokens[at + 1]?.kind === "comment") at++;
      const next = tokens[++at];
      if (last === undefined || isAstray) p.expected("parameter or flag", token);
      else if (next?.kind !== "item" || /^[:=,]$/.test(next.text)) {
        p.expected(token.text === ":" ? "type" : "default value", next ?? token);
      } else if (token.text === ":") annotate(p, last, next);
      else giveDefault(p, last, next);
    } else if (token.text.startsWith("(-")) {
      if (last?.role === "flag" && last.short === undefined) last.short = shortName(p, token);
      else p.expected("one short flag, after a long flag", token);
    } else if (token.text === ",") {
      if (tokens[at - 1]?.text === ",") p.expected("parameter or flag", token);
    } else if (token.kind === "item") {
      drafts.push(draftOf(p, token));
    }
  }
  for (const draft of drafts) checkName(p, draft);
  checkOrder(p, drafts);
  const withRole = (role: Draft["role"]) => drafts.filter((draft) => draft.role === role);
  return {
    required: withRole("required"),
    optional: withRole("optional"),
    rest: withRole("rest")[0],
    flags: withRole("flag"),
    io: [],
  };
}

function shortName(p: Parser, word: Word): string {
  const short = /^\(-(.)\)$|^-(.)$/u.exec(word.text);
  if (short === null) p.expected("short flag of one letter", word);
  return short?.[1] ?? short?.[2] ?? "_";
}

function draftOf(p: Parser, span: Token): Draft {
  const { text } = span;
  const plain = { shape: "any", description: "", isSwitch: false, span } as const;
  const flag = { ...plain, role: "flag", shape: "bool", isSwitch: true } as const;
  if (text.startsWith("--") && text.length > 2) {
    const paren = text.indexOf("(");
    if (paren < 0) return { ...flag, name: text.slice(2) };
    return { ...flag, name: text.slice(2, paren), short: shortName(p, slice(span, paren)) };
  }
  if (text.startsWith("-") && text.length > 1) {
    return { ...flag, name: "", short: shortName(p, span) };
  }
  if (text.endsWith("?")) return { ...plain, role: "optional", name: text.slice(0, -1) };
  if (text.startsWith("...")) return { ...plain, role: "rest", name: text.slice(3) };
  return { ...plain, role: "required", name: text.replace(/^\$/, "") };
}

/** The offset after the first `@` that stands outside angle brackets. */
function completerStart(text: string): number | undefined {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/[<>@]/g)) {
    if (mark !== "@") depth += mark === "<" ? 1 : -1;
    else if (depth === 0) return index + 1;
  }
}

/** Reads a type, and the completer that may follow it after `@`. */
function parseAnnotation(p: Parser, word: Word): { shape: Shape; completer?: Word } {
  const at = completerStart(word.text);
  const type = at === undefined ? word : slice(word, 0, at - 1);
  const shape = p.catching(() => readShape(type.text, type.start)) ?? "any";
  return { shape, completer: at === undefined ? undefined : slice(word, at) };
}

function annotate(p: Parser, draft: Draft, word: Word): void {
  const { shape, completer } = parseAnnotation(p, word);
  if (draft.isSwitch && shape === "bool") {
    p.fail("error", "Type annotations are not allowed for boolean switches.", {
      label: "remove the `: bool`; a flag without a type is a switch",
      span: word,
    });
  }
  Object.assign(draft, { shape, isSwitch: false, isAnnotated: true });
  if (completer !== undefined) draft.completer = parseCompleter(p, completer);
}

function parseCompleter(p: Parser, word: Word): Completer | undefined {
  if (/^[[$(]/.test(word.text)) {
    const given = p.constant(parseValue(p, word, "any"));
    const choices = given instanceof Rec ? given.get("completions") : given;
    if (isList(choices)) {
      return choices.map((choice) =>
        toText(choice instanceof Rec ? choice.get("value") ?? "" : choice)
      );
    }
    if (given !== undefined) p.expected("a list of completions, or a command's name", word);
    return undefined;
  }
  const name = unquote(p, word);
  const command = p.findCommand(name);
  if (command !== undefined) return command;
  p.fail("unknown_command", "Unknown command.", { label: "no such completer", span: word });
}

function giveDefault(p: Parser, draft: Draft, word: Word): void {
  if (draft.role === "rest") {
    p.fail("assignment_mismatch", "Rest parameter was given a default value.", {
      label: "a rest parameter can't have a default value",
      span: word,
    });
    return;
  }
  const expression = parseValue(p, word, draft.isAnnotated ? draft.shape : "any");
  const expected = typeOfShape(draft.shape);
  if (draft.isAnnotated && word.text[0] !== "{" && !mayHold(expected, expression.type)) {
    p.fail("assignment_mismatch", "Default value wrong type.", {
      label: `expected default value to be \`${describeType(expected)}\``,
      span: word,
    });
  }
  if (!draft.isAnnotated) draft.shape = expression.type;
  if (draft.role === "required") draft.role = "optional";
  draft.isSwitch = false;
  const { result, errors } = p.attempt(() => p.constant(expression));
  draft.default = result;
  if (errors.length === 0) return;
  p.fail("non_constant_default_value", "Non-constant default value.", {
    label: "expected a constant value",
    span: word,
  });
}

function variableName(draft: Draft): string {
  return draft.role === "flag" ? flagKey(draft).replaceAll("-", "_") : draft.name;
}

function checkName(p: Parser, draft: Draft): void {
  const isUnnamed = draft.name === "" && draft.span.text.startsWith("--");
  if (isVariableName(variableName(draft)) && !isUnnamed) return;
  p.expected(
    `valid variable name for this ${draft.role === "flag" ? "flag" : "parameter"}`,
    draft.span,
  );
}

function checkOrder(p: Parser, drafts: readonly Draft[]): void {
  const seen = new Set<string>();
  for (const { role, name, span } of drafts) {
    if (role === "required" && seen.has("optional")) {
      p.fail("required_after_optional", `Required parameter '${name}' follows an optional one.`, {
        label: "required parameter after optional parameter",
        span,
      });
    } else if (role === "rest" && seen.has("rest")) {
      p.fail("multiple_rest_params", "Multiple rest params.", {
        label: "only one parameter can take the rest",
        span,
      });
    }
    seen.add(role);
  }
}

function variableType(draft: Draft): Type {
  const type = typeOfShape(draft.shape);
  if (draft.role === "rest") return listOf(type);
  const isAlwaysSet = draft.role === "required" || draft.isSwitch ||
    (draft.default ?? null) !== null;
  return isAlwaysSet ? type : union(type, "nothing");
}

/** Brings into scope a variable for each parameter that `parseParameters` read, in call order. */
export function declareParameters(p: Parser, signature: Signature): Variable[] {
  return (parametersOf(signature) as Draft[]).map((draft) => {
    return declareVariable(p, { ...draft.span, text: variableName(draft) }, variableType(draft));
  });
}
