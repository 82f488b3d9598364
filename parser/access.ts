/** Variables and cell paths. */
import { CellPath, didYouMean, type PathMember, type Span, type Type } from "../protocol/mod.ts";
import type { Expression, Variable } from "./ast.ts";
import { parseSubexpression } from "./blocks.ts";
import { parseList, parseRecord } from "./collections.ts";
import { slice, type Token, type Word } from "./lexer.ts";
import { literal, type Parser } from "./parser.ts";
import { parseString } from "./strings.ts";

const MEMBER_MARKS = { blanks: "\n", specials: ".?!" };
const NOT_IN_NAMES = /[.[({+\-*^%/=!<>&|]/g;
/** Each one takes a look at every variable, so a script that is full of errors stops getting them. */
const MOST_SUGGESTIONS = 20;
const BUILT_IN_VARIABLES = ["in", "env", "nu"];

/** A variable, subexpression, list or record, and any cell path after it. */
export function parseAccess(p: Parser, word: Word): Expression {
  const tokens = p.lex(word, MEMBER_MARKS);
  const head = parseHead(p, tokens[0]!);
  if (tokens.length <= 1) return head;
  if (tokens[1]!.text !== ".") return p.expected("`.` and a row or column", tokens[1]!);
  const members = parseMembers(p, tokens.slice(2));
  return { kind: "access", head, members, span: word, type: "any" };
}

function parseHead(p: Parser, word: Word): Expression {
  switch (word.text[0]) {
    case "(":
      return parseSubexpression(p, word);
    case "[":
      return parseList(p, word, "any");
    case "{":
      return parseRecord(p, word);
    default:
      return parseVariable(p, word);
  }
}

export function parseCellPathLiteral(p: Parser, word: Word, span: Span): Expression {
  return literal(new CellPath(parsePath(p, word)), span);
}

export function parsePath(p: Parser, word: Word): PathMember[] {
  return parseMembers(p, p.lex(word, MEMBER_MARKS));
}

function parseMembers(p: Parser, tokens: readonly Token[]): PathMember[] {
  const members: PathMember[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const span = tokens[at]!;
    const marks = new Set<string>();
    while (/^[?!]$/.test(tokens[at + 1]?.text ?? "") && !marks.has(tokens[at + 1]!.text)) {
      marks.add(tokens[++at]!.text);
    }
    const key = memberKey(p, span);
    members.push({ key, optional: marks.has("?"), insensitive: marks.has("!"), span });
    const separator = tokens[++at];
    if (separator !== undefined && separator.text !== ".") {
      p.expected("`.` or the end of the cell path", separator);
      break;
    }
  }
  return members;
}

function memberKey(p: Parser, word: Word): string | number {
  if (/^\d[\d_]*$/.test(word.text)) return Number(word.text.replaceAll("_", ""));
  if (/^-\d+$/.test(word.text)) {
    p.fail("error", "Invalid cell path.", { label: "negative index is not supported", span: word });
  }
  const name = parseString(p, word);
  if (name.kind === "literal") return name.value as string;
  p.expected("string", word, "For a computed key, use `get`.");
  return word.text;
}

export function isVariableName(name: string): boolean {
  return name !== "" && name.search(NOT_IN_NAMES) < 0;
}

/** The variable that holds the constants of a module such as `my-module`. */
export function asVariableName(name: string): string {
  return name.replace(NOT_IN_NAMES, "_");
}

function parseVariable(p: Parser, span: Word): Expression {
  const name = span.text.slice(1);
  if (name === "in") {
    p.place.input.used = true;
    return { kind: "special", name, span, type: p.place.inputType };
  }
  if (name === "env" || name === "nu") return { kind: "special", name, span, type: "any" };
  if (!isVariableName(name)) {
    const meant = [asVariableName(name), /^\w*/.exec(name)![0]]
      .find((each) => p.scope.find("variables", each) !== undefined);
    const help = "An operator needs a space on each side.";
    if (meant === undefined) return p.expected("valid variable name", span, help);
    return p.fail("parse_mismatch_with_did_you_mean", "Parse mismatch: not a variable's name.", {
      label: `expected valid variable name. Did you mean '$${meant}'?`,
      span,
      help,
    });
  }
  const variable = p.scope.find("variables", name);
  if (variable === undefined) {
    const inScope = p.errors.length < MOST_SUGGESTIONS ? p.scope.all("variables").keys() : [];
    const known = [...inScope, ...BUILT_IN_VARIABLES];
    return p.fail("variable_not_found", "Variable not found.", {
      label: "variable not found",
      span,
      help: didYouMean(span.text, known.map((each) => `$${each}`)) ??
        (/^[A-Z_]+$/.test(name) ? `An environment variable is read as $env.${name}.` : undefined),
    });
  }
  if (variable.mutable && variable.depth < p.place.depth) {
    p.fail("expected_keyword", "Capture of mutable variable.", {
      label: "a closure can't capture a mutable variable",
      span,
      help: `Copy it first: \`let copy = ${span.text}\`.`,
    });
  }
  return { kind: "variable", variable, span, type: variable.type };
}

/** Checks a new variable's name, which may be written with its `$`, and brings it into scope. */
export function declareVariable(
  p: Parser,
  word: Word,
  type: Type,
  traits: Partial<Pick<Variable, "mutable" | "constant" | "origin">> = {},
): Variable {
  const name = word.text.startsWith("$") ? slice(word, 1).text : word.text;
  if (/[\s"'`]/.test(name)) {
    p.fail("variable_not_valid", "Invalid variable name.", {
      label: "a variable's name can't contain spaces or quotes",
      span: word,
    });
  } else if (!isVariableName(name)) {
    p.expected("valid variable name", word);
  } else if (BUILT_IN_VARIABLES.includes(name)) {
    p.fail("name_is_builtin_var", `\`${name}\` is the name of a builtin variable.`, {
      label: "already a builtin variable",
      span: word,
    });
  }
  const { mutable = false, constant, origin } = traits;
  const variable = { name, span: word, type, mutable, depth: p.place.depth, constant, origin };
  p.annotations?.declarations.push(word);
  p.scope.define("variables", name, variable);
  return variable;
}
