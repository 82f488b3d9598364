/** Completes what the language names: commands, variables and modules. */
import { BUILT_IN_MODULES } from "../../../engine/std/mod.ts";
import type { Expression } from "../../../parser/ast.ts";
import { KEYWORDS } from "../../../parser/keywords.ts";
import type { Module } from "../../../parser/scope.ts";
import {
  CustomValue,
  describeType,
  followPath,
  isList,
  needsQuotes,
  quote,
  Rec,
  typeName,
  type Value,
} from "../../../protocol/mod.ts";
import { allExecutables } from "../../../system/executables.ts";
import { preview } from "../highlight/preview.ts";
import { completePath } from "./paths.ts";
import type { Spot, Stem } from "./spot.ts";
import { tablesOf } from "./stored.ts";
import { sorted, type Suggestion } from "./suggestion.ts";

export function completeCommand({ call, scope }: Spot, stem: Stem): Suggestion[] {
  const { engine } = call;
  const names = [...scope.all("commands").keys(), ...KEYWORDS.keys(), ...engine.registry.names()];
  const suggestions = [...new Set(names)].filter(stem.matches).flatMap((name) => {
    const command = scope.find("commands", name, () => KEYWORDS.get(name) ?? engine.builtin(name));
    const description = command?.description.split("\n")[0];
    return command === undefined ? [] : stem.suggest(name, { kind: "command", description });
  });
  return sorted(suggestions, stem.typed);
}

/** Programs on the `PATH`. One that a command hides gets a `^`, unless that has been typed. */
export function completeProgram({ call }: Spot, stem: Stem, hasCaret: boolean): Suggestion[] {
  const setting = (name: string) => call.env.setting("completions", "external", name);
  if (setting("enable") === false || (stem.typed === "" && !hasCaret)) return [];
  const names = new Set(allExecutables(call.env, stem.matches).map(({ name }) => name));
  const programs = [...names].filter((name) => hasCaret || !call.knows(name))
    .map((name) => stem.suggest(name, { kind: "command" }));
  return sorted(programs, stem.typed).slice(0, Number(setting("max_results")));
}

/** `$name`, or a cell path into a variable that already has its value. */
export function completeVariable(spot: Spot, start: number): Suggestion[] {
  const expression = spot.value?.expression;
  if (expression?.kind !== "access") {
    const stem = spot.from(start);
    const types = [...spot.scope.all("variables")]
      .map(([name, { type }]) => [`$${name}`, describeType(type)] as const);
    const suggestions = [...types, ["$env", "record"], ["$nu", "record"], ["$in", "any"]]
      .filter(([name]) => stem.matches(name))
      .map(([name, description]) =>
        stem.suggest(name, { kind: "variable", description, isWhole: false })
      );
    return sorted(suggestions, stem.typed);
  }
  const { head, members } = expression;
  const root = knownValue(spot, head);
  if (root === undefined) return [];
  const stem = spot.from(spot.startOf(members.at(-1)!.span!));
  const fields = fieldsOf(followPath(root, members.slice(0, -1)));
  return fields.filter(([name]) => stem.matches(name)).map(([name, description]) => {
    const text = needsQuotes(name) && !/^[a-z_][\w-]*$/i.test(name) ? quote(name) : name;
    return stem.suggest(name, { text, description, kind: "cell-path", isWhole: false });
  });
}

function knownValue({ call }: Spot, head: Expression): Value | undefined {
  if (head.kind === "variable") {
    return head.variable.constant ?? call.engine.globals.get(head.variable);
  }
  if (head.kind !== "special" || head.name === "in") return undefined;
  return head.name === "env" ? call.env.record : call.engine.nu;
}

function fieldsOf(value: Value): (readonly [name: string, what: string])[] {
  if (value instanceof CustomValue) return tablesOf(value).map((name) => [name, "table"]);
  const record = isList(value) ? value[0] : value;
  if (!(record instanceof Rec)) return [];
  return record.entries().map(([name, field]) => [name, typeName(field).replace(/<.*/s, "")]);
}

export function completeScript({ call }: Spot, stem: Stem): Suggestion[] {
  const { libraryFolders } = call.engine.files;
  return [call.env.cwd, ...libraryFolders]
    .flatMap((folder) => completePath(stem, call.env, (name) => name.endsWith(".nu"), folder));
}

export function completeModule(spot: Spot, stem: Stem): Suggestion[] {
  const names = [...spot.scope.all("modules").keys(), ...BUILT_IN_MODULES.keys()];
  return [...stem.among(new Set(names), "module"), ...completeScript(spot, stem)];
}

/** What a module exports. `path` is the words after `use` that lead to it. */
export function completeMember(spot: Spot, stem: Stem, [first, ...inner]: readonly string[]) {
  const { notes } = preview(spot.call.engine, `use ${first}`, spot.scope);
  const name = first!.replace(/["'`]/g, "").replace(/(?:\/mod)?\.nu$|\/$/, "").split("/").at(-1)!;
  const module = inner.reduce<Module | undefined>(
    (outer, name) => outer?.modules.get(name),
    notes.calls[0]?.scope.find("modules", name),
  );
  if (module === undefined) return [];
  return [
    ...stem.among(module.commands.keys(), "command"),
    ...stem.among(module.constants.keys(), "constant"),
    ...stem.among(module.modules.keys(), "module"),
  ];
}
