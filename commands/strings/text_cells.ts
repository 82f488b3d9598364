/** What the commands that turn each string into some other value have in common. */
import {
  type CellPath,
  type PipelineData,
  ShellError,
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

/** `mapCells` for strings; any other value is an error. */
export function mapText(
  input: PipelineData,
  paths: readonly CellPath[],
  change: (text: string) => Value,
): PipelineData {
  if (typeof input === "string" && paths.length === 0) return change(input);
  return mapCells(input, paths, (value) => change(textOf(value)));
}
