/** `source`, `source-env` and `run`: a script read into the one being parsed. */
import { notSupported } from "../protocol/mod.ts";
import type { Expression } from "./ast.ts";
import { blockExpression, parseBlock, statementTokens } from "./blocks.ts";
import { callBuiltin, type CallWords, parseFoundCall } from "./calls.ts";
import { closureOf } from "./closures.ts";
import { constantText, readKeyword } from "./keyword_arguments.ts";
import { literal, type Parser } from "./parser.ts";
import { findSource, inFile } from "./source_files.ts";

function include(p: Parser, name: Expression): Expression {
  const { span } = name;
  const written = constantText(p, name);
  if (written === undefined) return literal(null, span);
  const found = findSource(p, written);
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
  if (flag("full-reparse")) return p.record(notSupported("`run --full-reparse`", call.head));
  const words = call.words.slice(count);
  const outerMain = p.findCommand("main");
  const script = closureOf(p, call.span, () => {
    const included = include(p, first);
    if (included.kind === "literal") {
      p.place.input.used = true;
      return { kind: "special", name: "in", span: call.span, type: "any" };
    }
    const command = p.findCommand("main");
    if (included.kind !== "included" || command === undefined || command === outerMain) {
      return included;
    }
    return { ...included, body: parseFoundCall(p, { ...call, command, words }, "any") };
  });
  return callBuiltin(p, "do", call.span, [script]);
}
