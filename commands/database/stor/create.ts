import {
  command,
  requiredFlag,
  shellError,
  type Span,
  toText,
  type Value,
} from "../../../protocol/mod.ts";
import { declarationOf } from "../../../storage/column_types.ts";
import { createTableSql } from "../../../storage/tables.ts";
import { keyColumns, primaryKeyFlag } from "../primary_key.ts";
import { tableFlag, writing } from "./writing.ts";

/** Where Nushell has the type, its declaration is Nushell's, which `schema` shows. */
const TYPES: ReadonlyMap<string, string> = new Map([
  ...(["int", "float", "bool", "duration", "filesize", "binary", "any"] as const)
    .map((kind) => [kind, declarationOf(kind)] as const),
  ...["jsonb", "list", "record", "table"].map((name) => [name, declarationOf("json")] as const),
  ["json", "JSON"],
  ["str", "VARCHAR(255)"],
  ["string", "VARCHAR(255)"],
  ["datetime", "DATETIME DEFAULT(STRFTIME('%Y-%m-%d %H:%M:%f', 'NOW'))"],
]);

function sqlType(type: Value, span: Span): string {
  const known = typeof type === "string" ? TYPES.get(type.toLowerCase()) : undefined;
  if (known !== undefined) return known;
  throw shellError("unsupported_input", `Unsupported column data type '${toText(type)}'.`, {
    label: `use one of ${[...TYPES.keys()].join(", ")}`,
    span,
  });
}

export const storCreate = ["stor create", "stor create-table"].map((name) =>
  command({
    name,
    description: "Create a table in the stor database.",
    details: `The column types are ${[...TYPES.keys()].join(", ")}.`,
    searchTerms: ["sqlite", "storing", "table"],
    io: "nothing -> table",
    flags: {
      ...tableFlag,
      columns: requiredFlag("record", "Each column's name and type", "c"),
      ...primaryKeyFlag,
    },
    examples: [[
      "An int primary key numbers the rows",
      `${name} -t todo -c {id: int, task: str} --primary-key id; stor insert -t todo {task: milk} | get todo`,
      "[[id task]; [1 milk]]",
    ]],
    needsMainThread: true,
    run({ flags }, _input, call) {
      const span = call.spanOf("columns");
      if (flags.columns.size === 0) {
        throw shellError("missing_parameter", "A table needs a column.", { label: "empty", span });
      }
      const columns = flags.columns.entries().map(([name, type]) => ({
        name,
        type: sqlType(type, span),
      }));
      const key = keyColumns(flags["primary-key"], call.spanOf("primary-key")) ?? [];
      const sql = createTableSql(flags["table-name"], columns, key);
      return writing(call, (database) => database.transaction(() => database.exec(sql)));
    },
  })
);
