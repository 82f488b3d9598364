/** Seeded properties: any value, and any text as a key or a name, comes back as it went in. */
import assert from "node:assert/strict";
import { Environment, itemsOf, Rec, type Value } from "../../protocol/mod.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";
import { restoreFromExport, toExportText } from "../../storage/backup.ts";
import { importRows } from "../../storage/bulk_writer.ts";
import { Connections } from "../../storage/connections.ts";
import { entryOf, valueOf } from "../../storage/kv/access.ts";
import { FileStore } from "../../storage/kv/file_store.ts";
import { queryAll } from "../../storage/query.ts";
import { Database, foldName, MEMORY } from "../../storage/sqlite.ts";
import { readTable } from "../../storage/table_rows.ts";
import { tableNames } from "../../storage/tables.ts";
import { textFormatOf } from "../../storage/text_file.ts";
import { toTypedJson } from "../../storage/typed_json.ts";
import { fc, RUNS, text, value } from "../support/arbitraries.ts";

const column = fc.array(value, { minLength: 1, maxLength: 5 })
  .map((values) => values.map((v) => Rec.of({ v })));

function assertSame(actual: Value, expected: Value): void {
  assert.equal(toNuon(actual, { exact: true }), toNuon(expected, { exact: true }));
}

function withTable(name: string, rows: readonly Rec[], check: (database: Database) => void): void {
  const database = new Database(MEMORY);
  try {
    importRows(() => database, name, itemsOf(rows));
    check(database);
  } finally {
    database.close();
  }
}

Deno.test("any value survives a kv file, under any key", () => {
  const folder = Deno.makeTempDirSync();
  const pool = new Connections();
  const store = new FileStore(`${folder}/kv.db`, pool, new Environment(Rec.empty));
  store.exclusively(() =>
    fc.assert(
      fc.property(text, value, (key, stored) => {
        store.set("t", entryOf(key, stored));
        assertSame(valueOf(store.get("t", key)!), stored);
        const { text } = entryOf(key, stored);
        assert.deepEqual(store.list("t", key).at(-1), { key, text, expiresAt: undefined });
      }),
      RUNS,
    )
  );
  pool.close();
  Deno.removeSync(folder, { recursive: true });
});

Deno.test("any values survive in one column, however late the odd one comes", () => {
  fc.assert(
    fc.property(column, fc.constantFrom(0, 0, 300), (rest, lead) => {
      const rows = [...Array<Rec>(lead).fill(rest[0]!), ...rest];
      withTable("t", rows, (database) => assertSame(readTable(database, "t"), rows));
    }),
    RUNS,
  );
});

Deno.test("any values survive a text export", () => {
  fc.assert(
    fc.property(column, fc.constantFrom("s.nuon", "s.json"), (rows, path) => {
      const format = textFormatOf(path)!;
      withTable("t", rows, (database) => {
        restoreFromExport(database, format.read(toExportText(database, format)), path);
        assertSame(readTable(database, "t"), rows);
      });
    }),
    RUNS,
  );
});

Deno.test("any text without a NUL can name a table or a column, and any text be a parameter", () => {
  const name = text.filter((each) => !each.includes("\0"));
  const names = fc.uniqueArray(name, { minLength: 1, selector: foldName });
  fc.assert(
    fc.property(name, names, text, (table, keys, cell) => {
      const rows = [Rec.from(keys.map((key) => [key, cell]))];
      withTable(table, rows, (database) => {
        assert.deepEqual(tableNames(database), [table]);
        assertSame(readTable(database, table), rows);
        assertSame(queryAll(database, "select ? as v", cell), [Rec.of({ v: cell })]);
      });
    }),
    RUNS,
  );
});

Deno.test("typed JSON is strict JSON to other readers", () => {
  withTable("t", [], (database) =>
    fc.assert(
      fc.property(value, (each) => {
        assert.equal(database.scalar("select json_valid(?)", toTypedJson(each)), 1n);
      }),
      RUNS,
    ));
});
