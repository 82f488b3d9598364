/** What the commands that turn each string into some other value have in common. */
import {
  bytesOf,
  ByteStream,
  type CellPath,
  encodeUtf8,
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

/** All of a string, a binary value or a byte stream, as bytes. */
export function wholeBytes(input: PipelineData): Uint8Array {
  if (typeof input === "string") return encodeUtf8(input);
  return input instanceof Uint8Array ? input : bytesOf(input).collectBytes();
}

/** As `wholeText`, but a program's output loses its last newline, as it does in a variable. */
export function collectedText(input: PipelineData): string {
  const isOutput = input instanceof ByteStream && input.check !== undefined;
  return wholeText(isOutput ? input.collect() : input);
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
