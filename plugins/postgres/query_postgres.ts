import { arg, Columns, command, flag, Rec } from "../sdk/mod.ts";
import { readerFor } from "./cell_readers.ts";
import { kindOfComment, MARK, plainText } from "./column_kinds.ts";
import { connectionFlags, Database, type Field, postgresError, type Row } from "./database.ts";

const BATCH_ROWS = 1000;
const MARKED_COLUMNS = "select objoid || '.' || objsubid, description from pg_description " +
  "where classoid = 'pg_class'::regclass and objsubid > 0 and starts_with(description, $1)";

/** A name that comes again gets a number, since a record holds each name once. */
function columnsOf(fields: readonly Field[]): Columns {
  const names = new Set<string>();
  for (const { name } of fields) {
    let distinct = name;
    for (let n = 1; names.has(distinct); n++) distinct = `${name}_${n}`;
    names.add(distinct);
  }
  return Columns.of([...names]);
}

export const queryPostgres = command({
  name: "query postgres",
  description: "Run one SQL statement on PostgreSQL, and stream its rows.",
  category: "database",
  searchTerms: ["sql", "database", "select"],
  io: "nothing -> table",
  required: { sql: arg("string", "The statement") },
  flags: { ...connectionFlags, params: flag("list<any>", "The values of $1, $2 and so on", "p") },
  examples: [
    ["Bind a parameter", "query postgres 'select $1::int + 1 as n' --params [41]", "[[n]; [42]]"],
  ],
  async run({ sql, flags }, _input, call) {
    const database = await Database.open(flags.url, call);
    const fail = (thrown: unknown): never => {
      throw postgresError(thrown, call.spanOf("sql"));
    };
    const marks = new Map(
      await database.query(MARKED_COLUMNS, [MARK]).catch(fail) as [string, string][],
    );
    const values = flags.params?.map((value) => value === null ? null : plainText(value)) ?? [];
    const batches = database.batches(sql, values, BATCH_ROWS);
    // Fetched before answering, so that the statement runs even if nobody reads its rows.
    const [first, fields] = (await batches.next().catch(fail)).value as [Row[], Field[]];
    const columns = columnsOf(fields);
    const readers = fields.map(({ dataTypeID, tableID, columnID }) =>
      readerFor(dataTypeID, kindOfComment(marks.get(`${tableID}.${columnID}`)))
    );
    const record = (row: Row) =>
      new Rec(columns, row.map((text, i) => text === null ? null : readers[i]!(text)));
    if (first.length < BATCH_ROWS) return first.map(record);
    return (async function* () {
      try {
        yield* first.map(record);
        for await (const [rows] of batches) yield* rows.map(record);
      } catch (thrown) {
        fail(thrown);
      } finally {
        await batches.return(undefined);
      }
    })();
  },
});
