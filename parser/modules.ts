/** Reads modules, from blocks and from files. */
import { fileNameOf, isAbsolute, joinPath, type Span } from "../protocol/mod.ts";
import type { Expression } from "./ast.ts";
import { blockExpression, parseStatements, pipelineOf, statementTokens } from "./blocks.ts";
import type { CallWords } from "./calls.ts";
import { insideOf } from "./collections.ts";
import { commentText } from "./documentation.ts";
import { include } from "./imports.ts";
import { constantText, parseBlockWord, readKeyword } from "./keyword_arguments.ts";
import type { Token, Word } from "./lexer.ts";
import type { LitePipeline } from "./lite.ts";
import { literal, type Parser } from "./parser.ts";
import { type Module, Scope } from "./scope.ts";
import { findNamed, inFile } from "./source_files.ts";
import { parseValue } from "./values.ts";

/** The comments at the top, if a blank line parts them from the first definition. */
function leadingComments(tokens: readonly Token[]): Token[] {
  let at = 0;
  while (tokens[at]?.kind === "comment") at += 2;
  return tokens[at]?.kind === "item"
    ? []
    : tokens.slice(0, at).filter(({ kind }) => kind === "comment");
}

export function readModule(
  p: Parser,
  name: string,
  source: Word,
  comments?: readonly Word[],
): Module {
  const tokens = statementTokens(p, source);
  const file = p.place.files.at(-1);
  const module: Module = {
    name,
    ...commentText(comments ?? leadingComments(tokens)),
    file,
    commands: new Map(),
    constants: new Map(),
    modules: new Map(),
    span: source,
  };
  // A built-in module must not see what a script has put in the place of a built-in command.
  // One written inside it, which is what has comments of its own, must still see its parent.
  const isBuiltIn = comments === undefined && file !== undefined && !isAbsolute(file);
  const scope = new Scope(isBuiltIn ? undefined : p.scope);
  p.within({ scope, module, inLoop: false }, () => parseStatements(p, tokens, source));
  return module;
}

/** A module is named for its file or folder, less any extension. */
export function moduleNameOf(path: string): string {
  return fileNameOf(path).replace(/(?<=.)\.[^.]*$/, "");
}

function readModuleFile(p: Parser, written: string, span: Span): Module | undefined {
  const found = findNamed(p, written);
  if (found === undefined) {
    p.fail("module_not_found", "Module not found.", {
      label: `module ${written} not found`,
      span,
      help: "A module's path must be known while parsing, and is looked up beside the current " +
        "file and in NU_LIB_DIRS.",
    });
    return undefined;
  }
  const path = found.isFolder
    ? p.host.files.find(joinPath(found.path, "mod.nu"))?.path
    : found.path;
  if (path === undefined) {
    p.fail("module_missing_mod_nu_file", "This folder has no mod.nu file.", {
      label: "a module's folder is missing its mod.nu",
      span,
    });
    return undefined;
  }
  const name = moduleNameOf(/^\.+$/.test(fileNameOf(written)) ? found.path : written);
  const known = p.modules.get(path);
  const module = known?.name === name
    ? known
    : inFile(p, path, span, (text) => readModule(p, name, text));
  if (module !== undefined) p.modules.set(path, module);
  return module;
}

/** The module in scope under this name, else the one at this path. */
export function findModule(p: Parser, written: string, span: Span): Module | undefined {
  const module = p.scope.find("modules", written) ?? readModuleFile(p, written, span);
  if (module !== undefined) p.scope.define("modules", module.name, module);
  return module;
}

export function parseModule(p: Parser, call: CallWords, { comments }: LitePipeline): Expression {
  let body: Word | undefined;
  const { first, missing } = readKeyword(p, call, (p, word, shape) => {
    if (shape !== "block") return parseValue(p, word, shape);
    if (word.text[0] !== "{") return p.expected("block", word);
    body = insideOf(p, word, "}");
    return literal(null, word);
  });
  const written = constantText(p, first);
  if (written === undefined) return missing;
  const module = body
    ? readModule(p, written, body, comments)
    : readModuleFile(p, written, first.span);
  if (module === undefined) return missing;
  p.scope.define("modules", module.name, module);
  const outer = call.command.name === "module" ? undefined : p.place.module;
  if (outer?.name === module.name) {
    p.fail("named_as_module", `Can't export a module named ${module.name}, as its parent is.`, {
      label: "can't export from module of the same name",
      span: first.span,
    });
  }
  // A submodule called `mod` is its parent's own body, as a folder's mod.nu is.
  if (outer !== undefined && module.name === "mod") include(outer, module);
  else outer?.modules.set(module.name, module);
  return literal(null, call.span);
}

/** In a module, the block waits for the module to be used. In a script it runs where it stands. */
export function parseExportEnv(p: Parser, call: CallWords): Expression {
  const { first } = readKeyword(p, call, parseBlockWord);
  if (first.kind !== "block") return first;
  if (p.place.module !== undefined) p.place.module.environment = first.block;
  return sequence([first], call.span);
}

/** Runs the expressions for their effects. */
export function sequence(steps: readonly Expression[], span: Span): Expression {
  if (steps.length === 0) return literal(null, span);
  const pipelines = [...steps, literal(null, span)].map(pipelineOf);
  return blockExpression({ pipelines, span, type: "nothing", collects: false });
}

/** What runs when a module is used: its `export-env` block, if it has one. */
export function setUp({ environment, file }: Module, span: Span): Expression[] {
  if (environment === undefined) return [];
  const path = file !== undefined && isAbsolute(file) ? file : undefined;
  return [{ kind: "included", file: path, body: blockExpression(environment), span, type: "any" }];
}
