import {
  arg,
  cantConvert,
  collect,
  command,
  flag,
  isList,
  isSequence,
  itemsOf,
  Rec,
  typeMismatch,
} from "../../protocol/mod.ts";
import { DatabaseValue } from "../../storage/database_value.ts";
import { query } from "../../storage/query.ts";
import { queryInput } from "../../storage/query_input.ts";
import { schemaOf } from "../../storage/schema.ts";

export const queryDb = command({
  name: "query db",
  description: "Run SQL on a database, or on the rows of any table under the name `input`.",
  details: "Of several statements, the last gives the result. " +
    "A transaction that is begun stays open for later calls.",
  searchTerms: ["database", "SQLite", "sql"],
  io: "any -> any",
  required: { SQL: arg("string", "One or more statements") },
  flags: { params: flag("any", "Values for the parameters: a list, or a record of names", "p") },
  examples: [
    [
      "Bind a value by name",
      "[[n]; [4] [9]] | into sqlite t.db; open t.db | query db 'select n from main where n > :min' -p {min: 5}",
      "[[n]; [9]]",
    ],
    [
      "Query a pipeline",
      "[[fruit kg]; [fig 2] [fig 3]] | query db 'select fruit, sum(kg) as kg from input group by 1'",
      "[[fruit kg]; [fig 5]]",
    ],
  ],
  needsMainThread: true,
  run({ SQL, flags }, input, call) {
    const params = flags.params ?? [];
    if (!(params instanceof Rec) && !isList(params)) {
      throw typeMismatch("a list or a record", params, call.spanOf("params"));
    }
    if (input instanceof DatabaseValue) return query(input.connect(), SQL, params);
    if (input instanceof Rec || isSequence(input)) return queryInput(itemsOf(input), SQL, params);
    throw cantConvert(collect(input), "database");
  },
});

export const schema = command({
  name: "schema",
  description:
    "Describe the columns, constraints, foreign keys and indexes of a database's tables.",
  searchTerms: ["database", "info", "SQLite"],
  io: "any -> any",
  examples: [[
    "See the types that an import chose",
    "{n: 1, ok: true} | into sqlite t.db; open t.db | schema | get tables.main.columns.type",
    "[INTEGER BOOLEAN]",
  ]],
  needsMainThread: true,
  run(_args, input) {
    if (input instanceof DatabaseValue) return schemaOf(input.connect());
    throw cantConvert(collect(input), "database");
  },
});
