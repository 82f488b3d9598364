/** The shared way for a command to act on each value, or on the cells that paths name. */
import {
  arg,
  type CellPath,
  collect,
  isList,
  isSequence,
  itemsOf,
  type List,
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
  if (isList(input)) return mapList(input, checked);
  return isSequence(input) ? itemsOf(input).map(checked) : checked(collect(input));
}

/** All at once, which is quickest. Yet as in a stream, a failure waits until its item is read. */
function mapList(items: List, change: (value: Value) => Value): PipelineData {
  const changed: Value[] = new Array(items.length);
  let failed = 0;
  try {
    for (; failed < items.length; failed++) changed[failed] = change(items[failed]!);
    return changed;
  } catch (error) {
    if (failed === 0 || !(error instanceof ShellError)) throw error;
    let next = 0;
    return itemsOf(items).map((item) => {
      const index = next++;
      if (index === failed) throw error;
      return index < failed ? changed[index] : change(item);
    });
  }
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
