import { internals } from "../../engine/call.ts";
import type { Variable } from "../../parser/ast.ts";
import {
  type Call,
  command,
  describeShape,
  describeType,
  type Example,
  type Flag,
  isList,
  type Parameter,
  Rec,
  ShellError,
  type Signature,
  type Type,
  type Value,
} from "../../protocol/mod.ts";
import { fromNuon } from "../../protocol/nuon_reader.ts";
import {
  aliasRows,
  categoryOf,
  commandsWithoutAliases,
  externRows,
  idOf,
  moduleRows,
  type Named,
} from "./inventory.ts";

const BUILT_IN_ATTRIBUTES = /^(?:example|category|search-terms|deprecated|complete(?: external)?)$/;

function parameterRow(
  kind: string,
  isOptional: boolean,
  parameter: Partial<Flag>,
  shape: string | null,
): Rec {
  const { completer } = parameter;
  return Rec.of({
    parameter_name: parameter.name ?? null,
    parameter_type: kind,
    syntax_shape: shape,
    is_optional: isOptional,
    short_flag: parameter.short ?? null,
    description: parameter.description ?? null,
    completion: isList(completer)
      ? completer
      : (completer as { name: string } | undefined)?.name ?? null,
    parameter_default: parameter.default ?? null,
  });
}

function signatureRows({ required, optional, rest, flags, io }: Signature): Rec {
  const row = (kind: string, isOptional: boolean) => (parameter: Parameter) =>
    parameterRow(kind, isOptional, parameter, describeShape(parameter.shape));
  const parameters = [
    ...required.map(row("positional", false)),
    ...optional.map(row("positional", true)),
    ...rest === undefined ? [] : [row("rest", true)(rest)],
    ...flags.map((flag) =>
      flag.isSwitch
        ? parameterRow("switch", true, flag, null)
        : row("named", !flag.isRequired)(flag)
    ),
  ];
  const end = (kind: string, type: Type) => parameterRow(kind, false, {}, describeType(type));
  const pairs = io.length > 0 ? io : [["any", "any"] as const];
  return Rec.from(pairs.map(([input, output]) => [
    describeType(input),
    [end("input", input), ...parameters, end("output", output)],
  ]));
}

/** An example's result, which is kept as source; null if that is more than plain data. */
function resultOf(source: string | undefined): Value {
  try {
    return source === undefined ? null : fromNuon(source);
  } catch (error) {
    if (error instanceof ShellError) return null;
    throw error;
  }
}

function commandRow([name, command]: Named, call: Call): Rec {
  const attributes = "attributes" in command ? command.attributes : [];
  const valuesOf = (wanted: string) =>
    attributes.filter((each) => each.name === wanted).map(({ value }) => value);
  return Rec.of({
    name,
    category: categoryOf(command, call),
    signatures: signatureRows(command.signature),
    description: command.description,
    examples: command.examples.map(([description, example, result]) =>
      Rec.of({ description, example, result: resultOf(result) })
    ),
    attributes: attributes.filter((each) => !BUILT_IN_ATTRIBUTES.test(each.name)).map((each) =>
      Rec.of({ ...each })
    ),
    type: command.kind,
    is_sub: name.includes(" "),
    is_const: "isConst" in command && command.isConst === true,
    creates_scope: false,
    extra_description: command.details ?? "",
    search_terms: command.searchTerms?.join(", ") ?? "",
    complete: valuesOf("complete")[0] ??
      (valuesOf("complete external").length > 0 ? "external" : null),
    deprecation_info: valuesOf("deprecated"),
    decl_id: idOf(command),
  });
}

function variableRows(call: Call): Rec[] {
  const { scope, engine } = internals(call);
  const isGone = (variable: Variable) => variable.mayVanish && !engine.globals.has(variable);
  const variables = [...scope.all("variables")].filter(([, variable]) => !isGone(variable));
  return variables.map(([name, variable]) =>
    Rec.of({
      name: `$${name}`,
      type: describeType(variable.type),
      value: variable.constant ?? engine.globals.get(variable) ?? null,
      is_const: variable.constant !== undefined,
      var_id: idOf(variable),
    })
  );
}

function listing(what: string, description: string, example: Example, rows: (call: Call) => Rec[]) {
  return command({
    name: `scope ${what}`,
    description,
    category: "core",
    io: what === "commands" ? "nothing -> list<any>" : "nothing -> any",
    needs: what === "commands" ? ["*"] : [],
    examples: [example],
    needsMainThread: true,
    run: (_, __, call) => rows(call),
  });
}

export const scope = [
  listing(
    "commands",
    "List the commands in scope, with their signatures and examples.",
    ["Look one up", "scope commands | where name == each | get 0.category", "'filters'"],
    (call) => commandsWithoutAliases(call).map((each) => commandRow(each, call)),
  ),
  listing(
    "aliases",
    "List the aliases in scope.",
    ["See what one stands for", "alias one = echo 1; scope aliases | get 0.expansion", "'echo 1'"],
    aliasRows,
  ),
  listing(
    "externs",
    "List the external programs that `extern` has described.",
    ["Name them", "extern ping [host]; scope externs | get name", "[ping]"],
    externRows,
  ),
  listing(
    "modules",
    "List the modules in scope, with their exports.",
    ["See exports", "module m { export def f [] {} }; scope modules | get 0.commands.name", "[f]"],
    moduleRows,
  ),
  listing(
    "variables",
    "List the variables in scope, with their values.",
    ["Look one up", "let n = 5; scope variables | where name == '$n' | get 0.value", "5"],
    variableRows,
  ),
];
