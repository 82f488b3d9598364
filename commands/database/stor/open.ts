import { command, flag } from "../../../protocol/mod.ts";
import { dropEverything } from "../../../storage/backup.ts";
import { storOf } from "../../../storage/stor.ts";
import { streamTable } from "../../../storage/table_rows.ts";
import { writing } from "./writing.ts";

export const storOpen = command({
  name: "stor open",
  description: "Give the stor database, or the rows of one of its tables.",
  searchTerms: ["sqlite", "storing", "access"],
  io: "nothing -> any",
  flags: { "table-name": flag("string", "Give this table's rows", "t") },
  examples: [
    ["Query it", "stor open | query db 'select 6 * 7 as n'", "[[n]; [42]]"],
    [
      "Read a table",
      "stor insert -t pets --create {name: Rex}; stor open -t pets",
      "[[name]; [Rex]]",
    ],
  ],
  needsMainThread: true,
  run({ flags: { "table-name": table } }, _input, call) {
    const stor = storOf(call);
    return table === undefined ? stor : streamTable(stor.connect(), table);
  },
});

export const storInit = command({
  name: "stor init",
  description: "Create the stor database if there is none yet, keeping any tables that it has.",
  io: "nothing -> table",
  examples: [["It starts out empty", "stor init | columns", "[]"]],
  needsMainThread: true,
  run: (_args, _input, call) => writing(call, () => {}),
});

export const storReset = command({
  name: "stor reset",
  description: "Drop every table, view and trigger of the stor database.",
  searchTerms: ["sqlite", "remove", "clear"],
  io: "nothing -> table",
  examples: [["Start again", "stor create -t old -c {n: int}; stor reset | columns", "[]"]],
  needsMainThread: true,
  run: (_args, _input, call) => writing(call, dropEverything),
});
