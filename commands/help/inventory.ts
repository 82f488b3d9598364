/** What is in scope at a call, as the rows that `scope` and `help` list. */
import { internals } from "../../engine/call.ts";
import type { Callable } from "../../parser/ast.ts";
import { KEYWORDS } from "../../parser/keywords.ts";
import type { Module } from "../../parser/scope.ts";
import { type Call, compareStrings, describeType, Rec } from "../../protocol/mod.ts";

export type Named = readonly [name: string, command: Callable];

/** The commands whose names start with `prefix`, by name. The built-in ones must be loaded. */
export function commandsInScope(call: Call, prefix = ""): Named[] {
  const inner = internals(call);
  const names = [
    ...inner.engine.registry.names(),
    ...KEYWORDS.keys(),
    ...inner.scope.all("commands").keys(),
  ];
  return [...new Set(names)].filter((name) => name.startsWith(prefix)).sort(compareStrings)
    .flatMap((name): Named[] => {
      const command = inner.find(name);
      return command === undefined ? [] : [[name, command]];
    });
}

export function commandsWithoutAliases(call: Call): Named[] {
  return commandsInScope(call).filter(([, { kind }]) => kind !== "alias");
}

export function categoryOf(command: Callable, call: Call): string {
  const { registry } = internals(call).engine;
  return (command.kind === "built-in" ? registry.categoryOf(command.name) : command.category) ?? "";
}

const ids = new WeakMap<object, number>();
let idCount = 0;

/** A number that tells one definition from another for as long as the process lives. */
export function idOf(definition: object): number {
  return ids.getOrInsertComputed(definition, () => idCount++);
}

function defined(call: Call): Named[] {
  return [...internals(call).scope.all("commands")].sort(([a], [b]) => compareStrings(a, b));
}

export function aliasRows(call: Call): Rec[] {
  return defined(call).flatMap(([name, alias]) =>
    alias.kind !== "alias" ? [] : Rec.of({
      name,
      expansion: alias.expansion,
      description: alias.description,
      decl_id: idOf(alias),
      aliased_decl_id: alias.target.command.name === "run-external"
        ? null
        : idOf(alias.target.command),
    })
  );
}

export function externRows(call: Call): Rec[] {
  return defined(call).filter(([, { kind }]) => kind === "external")
    .map(([name, each]) => Rec.of({ name, description: each.description, decl_id: idOf(each) }));
}

function moduleRow(name: string, module: Module): Rec {
  const exports = (...kinds: Callable["kind"][]) =>
    [...module.commands].filter(([, { kind }]) => kinds.includes(kind))
      .map(([key, each]) => Rec.of({ name: key === "main" ? name : key, decl_id: idOf(each) }));
  return Rec.of({
    name,
    commands: exports("custom", "built-in"),
    aliases: exports("alias"),
    externs: exports("external"),
    submodules: [...module.modules].map(([key, inner]) => moduleRow(key, inner)),
    constants: [...module.constants].map(([key, each]) =>
      Rec.of({ name: key, type: describeType(each.type), var_id: idOf(each) })
    ),
    has_env_block: module.environment !== undefined,
    description: module.description,
    extra_description: module.details,
    module_id: idOf(module),
    file: module.file ?? "unknown",
  });
}

export function moduleRows(call: Call): Rec[] {
  return [...internals(call).scope.all("modules")].sort(([a], [b]) => compareStrings(a, b))
    .map(([name, module]) => moduleRow(name, module));
}
