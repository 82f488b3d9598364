/** A command's or module's page of help. */
import type { Callable } from "../../parser/ast.ts";
import type { Module } from "../../parser/scope.ts";
import {
  describeShape,
  describeType,
  type Flag,
  type Parameter,
  type Signature,
  usageOf,
} from "../../protocol/mod.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";
import type { Named } from "./inventory.ts";

const HELP_FLAG: Flag = {
  name: "help",
  short: "h",
  shape: "bool",
  isSwitch: true,
  description: "Show this help",
};

/** A command's flags, with the `--help` that every command has without declaring it. */
export function flagsWithHelp({ flags }: Signature): readonly Flag[] {
  return flags.some(({ name }) => name === "help") ? flags : [HELP_FLAG, ...flags];
}

function section(title: string, lines: readonly string[]): string[] {
  const indented = lines.map((line) => `  ${line.replaceAll("\n", "\n    ")}`.trimEnd());
  return lines.length === 0 ? [] : [`${title}:\n${indented.join("\n")}`];
}

function explained(
  subject: string,
  { description, default: given }: Parameter,
  note?: string,
): string {
  const notes = note === undefined ? [] : [note];
  if (given !== undefined) notes.push(`default: ${toNuon(given)}`);
  const text = `${description}${notes.length === 0 ? "" : ` (${notes.join(", ")})`}`.trim();
  return text === "" ? subject : `${subject}: ${text}`;
}

export function flagLine(flag: Flag): string {
  const names = [flag.short && `-${flag.short}`, flag.name && `--${flag.name}`].filter(Boolean)
    .join(", ");
  const subject = flag.isSwitch ? names : `${names} <${describeShape(flag.shape)}>`;
  return explained(subject, flag, flag.isRequired ? "required" : undefined);
}

export function parameterLines({ required, optional, rest }: Signature): string[] {
  const subject = ({ name, shape }: Parameter) => `${name} <${describeShape(shape)}>`;
  return [
    ...required.map((each) => explained(subject(each), each)),
    ...optional.map((each) => explained(subject(each), each, "optional")),
    ...rest === undefined ? [] : [explained(`...${subject(rest)}`, rest)],
  ];
}

export function commandHelp(
  name: string,
  command: Callable,
  subcommands: readonly Named[],
): string {
  const { signature, searchTerms = [] } = command;
  const examples = command.examples.map(([description, code, result]) =>
    [description, `> ${code}`, ...result === undefined || result === "null" ? [] : [result]].join(
      "\n",
    )
  );
  return [
    command.description,
    command.details ?? "",
    ...command.kind === "alias" ? section("Expansion", [command.expansion]) : [],
    searchTerms.length === 0 ? "" : `Search terms: ${searchTerms.join(", ")}`,
    ...section("Usage", [`> ${usageOf(name, signature)}`]),
    ...section(
      "Subcommands",
      subcommands.map(([key, { description }]) => `${key} - ${description}`),
    ),
    ...section(
      "Flags",
      (signature.passesUnknown ? signature.flags : flagsWithHelp(signature)).map(flagLine),
    ),
    ...section("Parameters", parameterLines(signature)),
    ...section(
      "Input/output types",
      signature.io.map((pair) => pair.map(describeType).join(" -> ")),
    ),
    ...section("Examples", examples),
  ].filter((part) => part !== "").join("\n\n") + "\n";
}

export function moduleHelp(module: Module): string {
  const exported = (isAlias: boolean) =>
    [...module.commands].filter(([, { kind }]) => (kind === "alias") === isAlias)
      .map(([name]) => name === "main" ? module.name : name);
  return [
    module.description,
    module.details,
    `Module: ${module.name}`,
    ...section("Exported commands", exported(false)),
    ...section("Exported aliases", exported(true)),
    ...section("Exported constants", [...module.constants.keys()]),
    ...section("Submodules", [...module.modules.keys()]),
    module.environment === undefined ? "" : "This module exports environment.",
  ].filter((part) => part !== "").join("\n\n") + "\n";
}
