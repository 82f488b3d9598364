/** Describing a database's tables, in the form that Nushell's `schema` gives. */
import { Rec, toText } from "../protocol/mod.ts";
import { queryAll } from "./query.ts";
import type { Database } from "./sqlite.ts";
import { tableNames } from "./tables.ts";

const INDEXED = "FROM pragma_index_list(?1) l, pragma_index_info(l.name) i";

const PARTS = {
  columns: `SELECT cid, name, type, "notnull", dflt_value AS "default", pk
    FROM pragma_table_info(?1)`,
  constraints: `SELECT l.name, i.name AS column_name, l.origin ${INDEXED}
    WHERE l.origin != 'c' ORDER BY l.seq DESC, i.seqno`,
  foreign_keys: `SELECT "from" AS column_name, "table" AS ref_table, "to" AS ref_column
    FROM pragma_foreign_key_list(?1)`,
  indexes: `SELECT m.name, i.name AS column_name, i.seqno
    FROM sqlite_schema m, pragma_index_info(m.name) i WHERE m.type = 'index' AND m.tbl_name = ?1`,
};

export function schemaOf(database: Database): Rec {
  const describe = (table: string) =>
    Rec.from(
      Object.entries(PARTS).map(([part, sql]) => [
        part,
        queryAll(database, sql, table).map((row) => row.map((cell) => toText(cell))),
      ]),
    );
  return database.snapshot(() =>
    Rec.of({ tables: Rec.from(tableNames(database).map((name) => [name, describe(name)])) })
  );
}
