import {
  Columns,
  command,
  flag,
  listFrom,
  metadataOf,
  perColumns,
  Rec,
  toggle,
  withMetadata,
} from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";
import { mapRows } from "../shared/tables.ts";

/** Moves items towards the start (or, if negative, the end); those that fall off come round. */
function rolled<T>(items: readonly T[], steps: number): T[] {
  const cut = steps % items.length;
  return items.slice(cut).concat(items.slice(0, cut));
}

function rollingRows(way: string, sign: number, result: string) {
  return command({
    name: `roll ${way}`,
    description: `Move the rows of a table ${way}, bringing round those that fall off.`,
    searchTerms: ["rotate", "shift"],
    io: "table -> table",
    flags: { by: flag("int", "How many places (1 by default)", "b") },
    examples: [["By one row", `[[n]; [1] [2] [3]] | roll ${way} | get n`, result]],
    run({ flags }, input, call) {
      const steps = sign * countOf(flags.by ?? 1, call.spanOf("by"));
      return withMetadata(rolled(listFrom(input), steps), metadataOf(input));
    },
  });
}

function rollingColumns(way: string, sign: number, result: string) {
  return command({
    name: `roll ${way}`,
    description: `Move the columns of a table ${way}, bringing round those that fall off.`,
    searchTerms: ["rotate", "shift"],
    io: "record -> record, table -> table",
    flags: {
      by: flag("int", "How many places (1 by default)", "b"),
      "cells-only": toggle("Move the values, and leave the names where they are", "c"),
    },
    examples: [["By one column", `{x: 1, y: 2, z: 3} | roll ${way}`, result]],
    run({ flags }, input, call) {
      const steps = sign * countOf(flags.by ?? 1, call.spanOf("by"));
      const plan = perColumns((columns) =>
        flags["cells-only"] ? columns : Columns.of(rolled(columns.names, steps))
      );
      return mapRows(input, (row) => new Rec(plan(row.columns), rolled(row.values, steps)));
    },
  });
}

export const rolls = [
  rollingRows("up", 1, "[2, 3, 1]"),
  rollingRows("down", -1, "[3, 1, 2]"),
  rollingColumns("left", 1, "{y: 2, z: 3, x: 1}"),
  rollingColumns("right", -1, "{z: 3, x: 1, y: 2}"),
];
