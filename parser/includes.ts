/** `source`, `source-env` and `run`: a script read into the one being parsed. */
import type { Expression, Node, Routine } from "./ast.ts";
import { blockExpression, parseBlock, statementTokens } from "./blocks.ts";
import { callBuiltin, type CallWords, parseFoundCall } from "./calls.ts";
import { closureOf } from "./closures.ts";
import { constantText, readKeyword } from "./keyword_arguments.ts";
import { literal, Parser } from "./parser.ts";
import { Scope } from "./scope.ts";
import { findNamed, inFile } from "./source_files.ts";

function include(p: Parser, name: Expression): Expression {
  const { span } = name;
  const written = constantText(p, name);
  if (written === undefined) return literal(null, span);
  const found = findNamed(p, written);
  if (found === undefined || found.isFolder) {
    return p.fail("sourced_file_not_found", "File not found.", {
      label: `file not found: ${written}`,
      span,
      help: "The file is read while the script is parsed, so it must exist before the script runs.",
    });
  }
  const block = inFile(
    p,
    found.path,
    span,
    (text) => parseBlock(p, statementTokens(p, text), text),
  );
  if (block === undefined) return literal(null, span);
  return { kind: "included", file: found.path, body: blockExpression(block), span, type: "any" };
}

export function parseSource(p: Parser, call: CallWords): Expression {
  const { first } = readKeyword(p, call);
  return call.command.name === "source" ? include(p, first) : p.inNewScope(() => include(p, first));
}

export function parseRun(p: Parser, call: CallWords): Expression {
  const count = call.words.findIndex(({ text }) => text[0] !== "-") + 1 || call.words.length;
  const { first, flag } = readKeyword(p, { ...call, words: call.words.slice(0, count) });
  const read = (p: Parser) => scriptClosure(p, first, { ...call, words: call.words.slice(count) });
  const script = read(p);
  return callBuiltin(p, "do", call.span, [
    flag("full-reparse") ? reparsed(p, script, read) : script,
  ]);
}

/** A closure that runs the script, or its `main` with the call's words as arguments. */
function scriptClosure(p: Parser, name: Expression, call: CallWords): Expression {
  const outerMain = p.findCommand("main");
  return closureOf(p, call.span, () => {
    const included = include(p, name);
    if (included.kind === "literal") {
      p.place.input.used = true;
      return { kind: "special", name: "in", span: call.span, type: "any" };
    }
    const command = p.findCommand("main");
    if (included.kind !== "included" || command === undefined || command === outerMain) {
      return included;
    }
    return { ...included, body: parseFoundCall(p, { ...call, command }, "any") };
  });
}

function reparsed(p: Parser, { span }: Expression, read: (p: Parser) => Expression): Expression {
  // What the script will call by then is not known, and nothing can be loaded once the run starts.
  p.host.require(["*"]);
  const variables = [...p.scope.all("variables").values()]
    .filter(({ constant, mutable }) => constant === undefined && !mutable);
  const { host, place } = p;
  const scope = new Scope(place.scope);
  for (const variable of variables) scope.define("variables", variable.name, variable);
  const parse = (): Routine => {
    const later = new Parser(host, scope);
    const closure = later.within({ ...place, scope }, () => read(later));
    if (later.errors.length > 0) throw later.errors[0];
    return (closure as Node<"closure">).routine;
  };
  return { kind: "reparsed", parse, variables, span, type: "closure" };
}
