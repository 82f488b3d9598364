/** SQL over a pipeline's rows, which go into a scratch database as the table `input`. */
import { type List, ListStream, type Rec } from "../protocol/mod.ts";
import { importRows } from "./bulk_writer.ts";
import { query, type Rows } from "./query.ts";
import { Database, quoteName } from "./sqlite.ts";
import { SqliteError } from "./sqlite_error.ts";
import { hasTable } from "./tables.ts";

/** SQLite keeps a database without a name in memory, and spills it to a temporary file. */
const SCRATCH = "";

export function queryInput(
  input: ListStream,
  sql: string,
  parameters?: List | Rec,
): List | ListStream {
  const database = new Database(SCRATCH);
  let rows: Rows = [];
  try {
    importRows(() => database, "input", input);
    const run = () => query(database, sql, parameters);
    rows = hasTable(database, "input") ? run() : runOnNoRows(database, run);
  } finally {
    if (!(rows instanceof ListStream)) database.close();
  }
  const stream = rows;
  if (!(stream instanceof ListStream)) return stream;
  return ListStream.pulling(() => stream.pull(), () => database.close());
}

/** An empty list has no columns, so the table is given each one that the query turns out to want. */
function runOnNoRows(database: Database, run: () => Rows): Rows {
  const added = new Set<string>();
  database.exec('CREATE TABLE input ("")');
  while (true) {
    try {
      return database.transaction(run);
    } catch (error) {
      const reason = error instanceof SqliteError ? error.reason : "";
      const name = /^no such column: (?:\w+\.)?(.*)/s.exec(reason)?.[1];
      if (name === undefined || added.has(name)) throw error;
      added.add(name);
      database.exec(`ALTER TABLE input ADD COLUMN ${quoteName(name)}`);
    }
  }
}
