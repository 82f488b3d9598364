/** The shared way for a command to act on each value, or on the cells that paths name. */
import {
  arg,
  type CellPath,
  collect,
  isList,
  isSequence,
  itemsOf,
  type PipelineData,
  ShellError,
  updateCell,
  type Value,
} from "../../protocol/mod.ts";

/** The `rest` of a command that uses `mapCells`. */
export const cellPaths = { rest: arg("cell-path", "For a record or table, the cells to work on") };

/** Applies `change` to a lone value, or to each item of a list, range or stream. */
export function mapItems(input: PipelineData, change: (value: Value) => Value): PipelineData {
  const checked = (value: Value) => {
    if (value instanceof ShellError) throw value;
    return change(value);
  };
  if (isList(input)) return input.map(checked);
  return isSequence(input) ? itemsOf(input).map(checked) : checked(collect(input));
}

/** As `mapItems`; but given paths, it changes the cells that they name in each item. */
export function mapCells(
  input: PipelineData,
  paths: readonly CellPath[],
  change: (value: Value) => Value,
): PipelineData {
  if (paths.length === 0) return mapItems(input, change);
  return mapItems(input, (item) => {
    for (const { members } of paths) item = updateCell(item, members, change);
    return item;
  });
}
