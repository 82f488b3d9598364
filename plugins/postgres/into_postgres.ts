import { arg, command, flag, Rec, unsupportedInput } from "../sdk/mod.ts";
import { connectionFlags, Database, postgresError } from "./database.ts";
import { checkedName, TableWriter } from "./table_writer.ts";

const BATCH_ROWS = 5000;

export const intoPostgres = command({
  name: "into postgres",
  description: "Copy rows into a PostgreSQL table: all of them, or on any error none.",
  details: "A table that does not exist is created, with a column type for each type of value.",
  category: "database",
  searchTerms: ["sql", "database", "copy", "insert"],
  io: "table -> nothing, record -> nothing",
  required: { table: arg("string", "The table's name, exactly as it is spelled") },
  flags: { ...connectionFlags, schema: flag("string", "The schema that holds the table", "s") },
  examples: [[
    "Store a table and read it back",
    "[[file size]; [a.txt 2kB]] | into postgres files; query postgres 'table files'",
    "[[file size]; [a.txt 2kB]]",
  ]],
  async run({ table, flags }, input, call) {
    const name = [flags.schema ?? [], table].flat().map(checkedName).join(".");
    const database = await Database.open(flags.url, call);
    try {
      await database.query("begin");
      const writer = await TableWriter.open(database, name);
      let batch: Rec[] = [];
      for await (const row of input) {
        if (!(row instanceof Rec)) throw unsupportedInput(row, "records");
        if (batch.push(row) < BATCH_ROWS) continue;
        await writer.write(batch);
        batch = [];
      }
      if (batch.length > 0) await writer.write(batch);
      // Nushell ends a stream at Ctrl-C as if it were complete. A round trip lets the signal in.
      await call.cwd();
      call.signal.throwIfAborted();
      await database.query("commit");
    } catch (thrown) {
      throw postgresError(thrown, call.spanOf("table"));
    }
  },
});
