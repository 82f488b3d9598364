/** Hands each keyword to the part of the grammar that reads it. */
import type { CustomCommand, Expression } from "./ast.ts";
import { parseBinding, parseUnlet } from "./bindings.ts";
import { type CallWords, findHead, helpCall } from "./calls.ts";
import { CONTROL_PARSERS } from "./control.ts";
import { parseAlias, parseDefinition } from "./definitions.ts";
import type { LitePipeline } from "./lite.ts";
import { parseHide, parseUse } from "./imports.ts";
import { parseRun, parseSource } from "./includes.ts";
import { parseExportEnv, parseModule } from "./modules.ts";
import { parseOverlayHide, parseOverlayNew, parseOverlayUse } from "./overlays.ts";
import { parsePluginUse } from "./plugin_use.ts";
import type { Parser } from "./parser.ts";

export type KeywordParser = (p: Parser, call: CallWords) => Expression;

const STATEMENT_WORD =
  /^(?:def|extern|alias|export|export-env|const|mut|for|module|use|source|hide|overlay|plugin)$/;
const MODULE_ITEM = /^(?:export )?(?:def|extern|alias|const|module|use)$|^export-env$/;

function parserFor(keyword: string): KeywordParser | undefined {
  return CONTROL_PARSERS[keyword] ?? {
    "unlet": parseUnlet,
    "use": parseUse,
    "hide": parseHide,
    "export-env": parseExportEnv,
    "source": parseSource,
    "source-env": parseSource,
    "run": parseRun,
    "overlay use": parseOverlayUse,
    "overlay new": parseOverlayNew,
    "overlay hide": parseOverlayHide,
    "plugin use": parsePluginUse,
  }[keyword];
}

function asksForHelp({ words }: CallWords): boolean {
  return words[0]?.text === "--help" || words[0]?.text === "-h";
}

/** Reads a statement that can't be part of a pipeline; `undefined` if this one is not such. */
export function parseStatement(
  p: Parser,
  pipeline: LitePipeline,
  declared: CustomCommand | undefined,
): Expression | undefined {
  const { words, redirections } = pipeline.commands[0]!;
  const isAlone = pipeline.commands.length === 1;
  const call = isAlone && STATEMENT_WORD.test(words[0]!.text) ? findHead(p, words) : undefined;
  const name = call?.command.kind === "keyword" ? call.command.name : "";
  if (p.place.module !== undefined && name !== "export" && !MODULE_ITEM.test(name)) {
    return p.fail("expected_keyword", "Expected keyword.", {
      label: "expected def, const, extern, alias, use, module, export or export-env keyword",
      span: words[0],
      help: "A module holds only definitions. Code to run on import goes in `export-env`.",
    });
  }
  const plain = name.replace(/^export /, "");
  if (pipeline.attributes.length > 0 && plain !== "def" && plain !== "extern") {
    p.fail("attribute_requires_definition", "An attribute needs a definition after it.", {
      label: "expected `def` or `extern`",
      span: words[0],
    });
  }
  if (call === undefined || name === "") return undefined;
  p.annotations?.calls.push({ words, found: call, scope: p.scope });
  if (asksForHelp(call) || name === "export" || name === "overlay") {
    return parseKeyword(p, call);
  }
  if (redirections.length > 0) {
    return p.fail("error", `Redirection can not be used with \`${name}\`.`, {
      label: "not allowed here",
      span: redirections[0]!.span,
    });
  }
  if (plain === "def" || plain === "extern") return parseDefinition(p, call, pipeline, declared);
  if (plain === "alias") return parseAlias(p, call, pipeline);
  if (plain === "const" || plain === "mut") return parseBinding(p, call);
  if (plain === "module") return parseModule(p, call, pipeline);
  return parserFor(plain)!(p, call);
}

function refuseExport(p: Parser, { head, words: [next] }: CallWords): Expression {
  const wanted = "def, alias, use, module, const or extern keyword";
  if (p.place.module === undefined) {
    const label = `unexpected export: it needs a ${wanted} after it`;
    return p.fail("unexpected_keyword", "Unexpected keyword.", { label, span: head });
  }
  return next !== undefined
    ? p.expected(wanted, next)
    : p.fail("missing_positional", "Nothing to export.", {
      label: `missing ${wanted}`,
      span: head,
    });
}

/** Reads a keyword that stands where any expression could. */
export function parseKeyword(p: Parser, call: CallWords): Expression {
  const { name } = call.command;
  if (asksForHelp(call)) return helpCall(p, call);
  if (name === "let") return parseBinding(p, call);
  if (name === "export") return refuseExport(p, call);
  if (name === "overlay") {
    const [next] = call.words;
    return next === undefined ? helpCall(p, call) : p.expected(`a subcommand of \`${name}\``, next);
  }
  const isStatement = STATEMENT_WORD.test(name.split(" ")[0]!) && call.head.text === name;
  const parse = isStatement ? undefined : parserFor(name);
  if (parse !== undefined) return parse(p, call);
  return p.fail("unexpected_keyword", `\`${name}\` statement used in pipeline.`, {
    label: "not allowed in pipeline, nor in an expression",
    span: call.head,
  });
}
