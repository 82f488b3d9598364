/** What the commands that turn each string into some other value have in common. */
import {
  bytesOf,
  type CellPath,
  outOfDomain,
  type PipelineData,
  ShellError,
  typeName,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { mapCells } from "../shared/cells.ts";

/** The input and output types of a command that makes a `result` of each string. */
export function textTo(result: string): string {
  return `string -> ${result}, list<string> -> list<${result}>, table -> table, record -> record`;
}

export function textOf(value: Value): string {
  if (typeof value === "string") return value;
  throw value instanceof ShellError ? value : unsupportedInput(value, "string");
}

/** As `textOf`, for the few commands that Nushell gives another error code. */
export function onlyText(value: Value): string {
  if (typeof value === "string") return value;
  throw outOfDomain(`only string values are supported, but got ${typeName(value)}`);
}

/** All of a string or a byte stream. */
export function wholeText(input: PipelineData): string {
  return typeof input === "string" ? input : bytesOf(input).texts().toArray().join("");
}

/** `mapCells` for strings; any other value is an error. */
export function mapText(
  input: PipelineData,
  paths: readonly CellPath[],
  change: (text: string) => Value,
): PipelineData {
  if (typeof input === "string" && paths.length === 0) return change(input);
  return mapCells(input, paths, (value) => change(textOf(value)));
}
