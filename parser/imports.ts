/** `use` and `hide`: which of a module's exports a pattern selects, and under what names. */
import { didYouMean, isList, Rec, type Span, toText, typeOf } from "../protocol/mod.ts";
import { asVariableName } from "./access.ts";
import type { Expression, Variable } from "./ast.ts";
import type { CallWords } from "./calls.ts";
import { KEYWORDS } from "./keywords.ts";
import { constantText, readKeyword } from "./keyword_arguments.ts";
import { findModule, sequence, setUp } from "./modules.ts";
import { literal, type Parser } from "./parser.ts";
import type { Module } from "./scope.ts";
import { unquote } from "./strings.ts";
import { parseValue } from "./values.ts";

export type Selection = Pick<Module, "commands" | "constants" | "modules">;

function emptySelection(): Selection {
  return { commands: new Map(), constants: new Map(), modules: new Map() };
}

export function include(into: Selection, from: Selection): Selection {
  for (const [name, entry] of from.commands) into.commands.set(name, entry);
  for (const [name, entry] of from.constants) into.constants.set(name, entry);
  for (const [name, entry] of from.modules) into.modules.set(name, entry);
  return into;
}

/** Every export under its own name, as `use m *` gives them. */
export function selectAll(module: Module, name = module.name): Selection {
  const selection = emptySelection();
  for (const [key, inner] of module.modules) include(selection, selectPrefixed(inner, key));
  include(selection, module);
  const main = module.commands.get("main");
  if (selection.commands.delete("main")) selection.commands.set(name, main!);
  return selection;
}

/** Commands behind the module's name, and constants in one record, as `use m` gives them. */
export function selectPrefixed(module: Module, name = module.name): Selection {
  const selection = emptySelection();
  for (const [key, command] of module.commands) {
    selection.commands.set(key === "main" ? name : `${name} ${key}`, command);
  }
  if (module.constants.size > 0) {
    const constant = Rec.from(
      module.constants.entries().map(([key, each]) => [key, each.constant!]),
    );
    const variable: Variable = {
      name: asVariableName(name),
      span: module.span,
      type: typeOf(constant),
      mutable: false,
      depth: 0,
      constant,
    };
    selection.constants.set(variable.name, variable);
  }
  selection.modules.set(name, module);
  return selection;
}

function selectNamed(p: Parser, module: Module, name: string, span: Span): Selection {
  const selection = emptySelection();
  const [command, constant] = [module.commands.get(name), module.constants.get(name)];
  const inner = module.modules.get(name);
  if (command !== undefined) selection.commands.set(name === "main" ? module.name : name, command);
  else if (constant !== undefined) selection.constants.set(name, constant);
  else if (inner !== undefined) return selectPrefixed(inner, name);
  else {
    p.fail("export_not_found", "Export not found.", {
      label: `could not find imports: ${module.name} does not export '${name}'`,
      span,
      help: didYouMean(name, [
        ...module.commands.keys(),
        ...module.constants.keys(),
        ...module.modules.keys(),
      ]),
    });
  }
  return selection;
}

/** Follows the words after a module's name: submodules, then a name, a list of names, or `*`. */
function select(p: Parser, module: Module, [member, ...rest]: readonly Expression[]): Selection {
  if (member === undefined) return selectPrefixed(module);
  const written = p.constant(member);
  if (written === undefined) return emptySelection();
  const inner = typeof written === "string" ? module.modules.get(written) : undefined;
  if (inner !== undefined && rest.length > 0) return select(p, inner, rest);
  if (rest.length > 0 || (typeof written !== "string" && !isList(written))) {
    p.fail("wrong_import_pattern", "Wrong import pattern structure.", {
      label: "only a module's name can be followed by more; then comes a name, a list or `*`",
      span: (rest[0] ?? member).span,
    });
  }
  if (written === "*") return selectAll(module);
  return (isList(written) ? written : [written])
    .map((name) => selectNamed(p, module, toText(name), member.span))
    .reduce(include, emptySelection());
}

export function bringIntoScope(
  p: Parser,
  { commands, constants, modules }: Selection,
  span: Span,
): void {
  for (const [name, command] of commands) {
    if (!KEYWORDS.has(name)) p.scope.define("commands", name, command);
    else {
      p.fail("name_is_keyword", `Can't use parser keyword \`${name}\` as command name.`, {
        label: `this would import '${name}', which is a parser keyword`,
        span,
      });
    }
  }
  for (const [name, variable] of constants) p.scope.define("variables", name, variable);
  for (const [name, module] of modules) p.scope.define("modules", name, module);
}

function readPattern(p: Parser, call: CallWords) {
  // A member's name is text even if it looks like something else, such as `inf` or `null`.
  return readKeyword(
    p,
    call,
    (p, word, shape) =>
      shape === "any" && !/^[[$(]|^\d+$/.test(word.text)
        ? literal(unquote(p, word), word)
        : parseValue(p, word, shape),
  );
}

export function parseUse(p: Parser, call: CallWords): Expression {
  const { first, positional } = readPattern(p, call);
  const written = call.words[0]?.text === "null" ? undefined : constantText(p, first);
  const module = written === undefined ? undefined : findModule(p, written, first.span);
  if (module === undefined) return literal(null, call.span);
  const selection = select(p, module, positional.slice(1));
  bringIntoScope(p, selection, call.span);
  if (call.command.name !== "use" && p.place.module !== undefined) {
    include(p.place.module, selection);
  }
  return sequence(setUp(module, call.span), call.span);
}

export function parseHide(p: Parser, call: CallWords): Expression {
  const { first, second } = readPattern(p, call);
  const name = constantText(p, first);
  if (name === undefined) return literal(null, call.span);
  const module = p.scope.find("modules", name);
  let names = [name];
  if (module !== undefined) {
    const selected = [...select(p, module, second === undefined ? [] : [second]).commands.keys()];
    const isGlob = second?.kind === "literal" && second.value === "*";
    names = second === undefined || isGlob
      ? selected
      : selected.map((each) => each === name ? each : `${name} ${each}`);
  } else if (second !== undefined) {
    return p.fail("module_not_found", "Module not found.", {
      label: "module not found",
      span: first.span,
    });
  }
  for (const each of names) {
    const command = p.findCommand(each);
    if (command !== undefined) p.scope.hide(each, command);
  }
  return literal(null, call.span);
}
