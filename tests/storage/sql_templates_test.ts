import assert from "node:assert/strict";
import { ShellError } from "../../protocol/mod.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";
import { queryAll } from "../../storage/query.ts";
import { parseSql } from "../../storage/sql_templates.ts";
import { Database, MEMORY } from "../../storage/sqlite.ts";

const LITERALS = `1 2 3 0 007 999999999999999999 0.1 2.0 0.30000000000000004 0.0 1e1 x'31' null
  '1' '2' 'a' '' 'it''s' '2.0' '%' 'n'`.split(/\s+/);

/** Each `#` stands for a literal. */
const SHAPES = [
  "select # v, typeof(#) kind, -# minus, # / 2 half, # || '' joined",
  "select rowid r from t where n = # or s = # or f = # or u = # order by r",
  "select rowid r from t where s in (#, 1) or n in (#) or u between # and 2 order by r",
  "select rowid r from t where s like # order by r",
  "select rowid r from t order by #, r desc",
  "select count(*) c from t group by # order by 1",
  "select rowid r from t order by r limit # offset 1",
  "select * from (select s v from t union all select #) where v = 1",
  "select * from (select #, #)",
  "select n #, cast(s as varchar(3)) c from t",
  "insert into t values (#, #, #, #) returning *, typeof(u) kind",
  "update t set s = #, u = # where n = # returning s, u",
];

function outcome(database: Database, sql: string): string {
  database.exec("BEGIN");
  try {
    return toNuon(queryAll(database, sql));
  } catch (error) {
    if (error instanceof ShellError) return error.message;
    throw error;
  } finally {
    database.exec("ROLLBACK");
  }
}

Deno.test("a statement in a loop gives what it would give alone", () => {
  const database = new Database(MEMORY);
  database.exec(`CREATE TABLE t (n INTEGER, s TEXT, f REAL, u);
    INSERT INTO t VALUES (1, '1', 0.1, 1), (2, 'a', 2, '2'), (7, '2.0', 0.1 + 0.2, 2.0)`);
  for (const shape of SHAPES) {
    for (const [i, literal] of LITERALS.entries()) {
      const sql = shape.replaceAll("#", literal);
      // A comment of its own keeps it from sharing a template.
      assert.equal(outcome(database, sql), outcome(database, `/* ${i} */ ${sql}`), sql);
    }
  }
  database.close();
});

Deno.test("statements that differ in a literal are compiled once", () => {
  const database = new Database(MEMORY);
  const [, , third, fourth] = [1, 2, 3, 4].map((n) => parseSql(database, `select ${n} as looped`));
  assert.equal(third!.statements, fourth!.statements);
  database.close();
});
