import {
  type CellPath,
  type PipelineData,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { mapCells } from "../shared/cells.ts";

/** The input and output types of a command that makes a `result` of a binary value or cell. */
export function binaryTo(result: string, takesLists = false): string {
  const lists = takesLists ? `list<binary> -> list<${result}>, ` : "";
  return `binary -> ${result}, ${lists}table -> table, record -> record`;
}

export function binaryOf(value: Value): Uint8Array {
  if (!(value instanceof Uint8Array)) throw unsupportedInput(value, "binary");
  return value;
}

/** `mapCells` for binary values; any other value is an error. */
export function mapBinary(
  input: PipelineData,
  paths: readonly CellPath[],
  change: (bytes: Uint8Array) => Value,
): PipelineData {
  return mapCells(input, paths, (value) => change(binaryOf(value)));
}
