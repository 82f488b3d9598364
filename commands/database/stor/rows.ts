import {
  arg,
  type Call,
  type Closure,
  collect,
  command,
  flag,
  incompatibleParameters,
  itemsOf,
  missingParameter,
  type PipelineData,
  Rec,
  Stream,
  toggle,
  unsupportedInput,
  type Value,
} from "../../../protocol/mod.ts";
import { importRows } from "../../../storage/bulk_writer.ts";
import { deleteRows, type RowFilter, updateRows } from "../../../storage/edit_rows.ts";
import { quoteName } from "../../../storage/sqlite.ts";
import { storOf } from "../../../storage/stor.ts";
import { hasTable, noSuchTable } from "../../../storage/tables.ts";
import { keyColumns, primaryKeyFlag } from "../primary_key.ts";
import { tableFlag, writing } from "./writing.ts";

const whereFlag = { "where-clause": flag("string", "An SQL expression that picks the rows", "w") };

/** An argument wins over the input, since inside `each` there is input whether wanted or not. */
function dataOf(positional: Value | undefined, flagged: Rec | undefined, input: PipelineData) {
  if (positional !== undefined && flagged !== undefined) {
    throw incompatibleParameters("give the record as an argument or in the flag, not both");
  }
  const given = positional ?? flagged;
  if (given === undefined && input === null) throw missingParameter("record");
  if (given !== undefined && input instanceof Stream) input.close();
  return given ?? input;
}

function filterOf(
  where: string | undefined,
  condition: Closure | undefined,
  call: Call,
): RowFilter {
  const runner = condition && call.closure(condition);
  return { where, test: runner && ((row) => runner.on(row) === true) };
}

export const storInsert = command({
  name: "stor insert",
  description: "Insert records into a table of the stor database: all of them, or none.",
  searchTerms: ["sqlite", "storing", "table", "saving"],
  commitsInput: true,
  io: "nothing -> table, record -> table, table -> table, any -> table",
  optional: { record: arg("oneof<record, table>", "What to insert, in place of the input") },
  flags: {
    ...tableFlag,
    "data-record": flag("record", "A record to insert, in place of the input", "d"),
    create: toggle("Create the table to suit the records, if there is none", "c"),
    ...primaryKeyFlag,
  },
  examples: [
    [
      "Add a row",
      "stor create -t log -c {ok: bool}; stor insert -t log {ok: true} | get log",
      "[[ok]; [true]]",
    ],
    [
      "Load a table in one step",
      "[[n]; [1] [2]] | stor insert -t nums --create | get nums.n",
      "[1 2]",
    ],
  ],
  needsMainThread: true,
  run: ({ record, flags }, input, call) =>
    writing(call, () => {
      const table = flags["table-name"];
      const rows = itemsOf(dataOf(record, flags["data-record"], input));
      const primaryKey = keyColumns(flags["primary-key"], call.spanOf("primary-key"));
      const connect = () => {
        const database = storOf(call).connect();
        if (flags.create || hasTable(database, table)) return database;
        throw noSuchTable(table, "Pass --create, or use `stor create`.").at(
          call.spanOf("table-name"),
        );
      };
      importRows(connect, table, rows, { primaryKey });
    }),
});

export const storUpdate = command({
  name: "stor update",
  description: "Set columns in some or all rows of a table of the stor database.",
  searchTerms: ["sqlite", "storing", "table", "changing"],
  io: "nothing -> table, record -> table, any -> table",
  optional: { record: arg("record", "The new values, in place of the input") },
  flags: {
    ...tableFlag,
    "update-record": flag("record", "The new values, in place of the input", "u"),
    ...whereFlag,
    condition: flag("condition", "A condition that picks the rows, as in `where`", "c"),
  },
  examples: [[
    "Cap the large ones",
    "[[n]; [3] [80]] | stor insert -t t --create; stor update -t t {n: 10} --condition { n > 10 } | get t.n",
    "[3 10]",
  ]],
  needsMainThread: true,
  run({ record, flags }, input, call) {
    const changes = collect(dataOf(record, flags["update-record"], input));
    if (!(changes instanceof Rec)) throw unsupportedInput(changes, "record");
    const filter = filterOf(flags["where-clause"], flags.condition, call);
    return writing(call, (database) => updateRows(database, flags["table-name"], changes, filter));
  },
});

export const storDelete = command({
  name: "stor delete",
  description: "Delete some rows of a table of the stor database, or else the table itself.",
  searchTerms: ["sqlite", "remove", "table", "drop"],
  io: "nothing -> table",
  flags: {
    ...tableFlag,
    ...whereFlag,
    rows: flag("condition", "A condition that picks the rows, as in `where`", "r"),
  },
  examples: [
    [
      "Delete rows",
      "[[name]; [ash] [elm]] | stor insert -t t --create; stor delete -t t --rows { name == ash } | get t.name",
      "[elm]",
    ],
    ["Drop the table", "stor create -t t -c {n: int}; stor delete -t t | columns", "[]"],
  ],
  needsMainThread: true,
  run: ({ flags: { "table-name": table, "where-clause": where, rows } }, _input, call) =>
    writing(call, (database) => {
      if (where !== undefined || rows !== undefined) {
        deleteRows(database, table, filterOf(where, rows, call));
      } else database.transaction(() => database.exec(`DROP TABLE ${quoteName(table)}`));
    }),
});
