import { internals } from "../../engine/call.ts";
import type { Callable, CustomCommand } from "../../parser/ast.ts";
import {
  arg,
  type Call,
  Closure,
  command,
  describeShape,
  describeType,
  type Flag,
  incorrectValue,
  type Parameter,
  Rec,
  typeMismatch,
  type Value,
} from "../../protocol/mod.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";

/** The custom command or alias that an argument names. Built-in commands have no source to show. */
export function definitionOf(name: Value, call: Call): Callable | undefined {
  if (typeof name !== "string") throw typeMismatch("a name or a closure", name);
  return internals(call).scope.find("commands", name);
}

function parameterText(parameter: Parameter | Flag, before = "", after = ""): string {
  const short = "short" in parameter && parameter.short !== undefined ? `-${parameter.short}` : "";
  const name = parameter.name === ""
    ? short
    : before + parameter.name + after + (short && `(${short})`);
  const type = "isSwitch" in parameter && parameter.isSwitch
    ? ""
    : `: ${describeShape(parameter.shape)}`;
  return ` ${name}${type}${
    parameter.default === undefined ? "" : ` = ${toNuon(parameter.default)}`
  }`;
}

function definitionText({ name, signature, keepsEnv, routine }: CustomCommand, call: Call): string {
  const parameters = [
    ...signature.required.map((each) => parameterText(each)),
    ...signature.optional.map((each) =>
      parameterText(each, "", each.default === undefined ? "?" : "")
    ),
    ...signature.flags.map((each) => parameterText(each, "--")),
  ].join("");
  const rest = signature.rest
    ? parameterText(signature.rest, "...").replace(": ", ":")
    : parameters && " ";
  const io = signature.io.map((pair) => pair.map(describeType).join(" -> "));
  return [
    "def",
    ...keepsEnv ? ["--env"] : [],
    ...signature.passesUnknown ? ["--wrapped"] : [],
    name.includes(" ") ? toNuon(name) : name,
    `[${parameters}${rest}]${io.length === 0 ? "" : `: [${io.join(", ")}]`}`,
    call.sources.textOf(routine.span),
  ].join(" ");
}

export const viewSource = command({
  name: "view source",
  description: "Give the source of a closure, custom command, alias or module.",
  io: "nothing -> string",
  required: { item: arg("any", "A closure, or a name") },
  examples: [["See a command", "def two [] { 1 + 1 }; view source two", "'def two [] { 1 + 1 }'"]],
  needsMainThread: true,
  run({ item }, _, call) {
    if (item instanceof Closure) return call.sources.textOf(item.code.span) ?? "";
    const found = definitionOf(item, call);
    if (found?.kind === "custom") return definitionText(found, call);
    if (found?.kind === "alias") return found.expansion;
    const module = internals(call).scope.find("modules", item as string);
    if (module !== undefined) return call.sources.textOf(module.span) ?? "";
    throw incorrectValue("no custom command, alias or module has this name", call.spanOf("item"));
  },
});

export const viewSpan = command({
  name: "view span",
  description: "Give the source text between two offsets, as `metadata` reports them.",
  io: "nothing -> string",
  required: { start: arg("int", "Where it starts"), end: arg("int", "Where it ends") },
  examples: [[
    "Read a literal back",
    "let at = (metadata 0x1f).span; view span $at.start $at.end",
    "'0x1f'",
  ]],
  needsMainThread: true,
  run({ start, end }, _, call) {
    const text = start <= end
      ? call.sources.textOf({ start: Number(start), end: Number(end) })
      : undefined;
    if (text === undefined) throw incorrectValue("this span lies in no file");
    return text;
  },
});

export const viewFiles = command({
  name: "view files",
  description: "List the texts that have been parsed, with the spans they cover.",
  io: "nothing -> table<filename: string, start: int, end: int, size: int>",
  examples: [["Name them", "view files | get filename"]],
  needsMainThread: true,
  run: (_, __, call) =>
    call.sources.files.map(({ name, start, end }) =>
      Rec.of({ filename: name, start, end, size: end - start })
    ),
});
