/** Seeded properties: any value, and any text as a key or a name, comes back as it went in. */
import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import {
  CellPath,
  DateTime,
  Duration,
  Environment,
  Filesize,
  Float,
  Glob,
  int,
  itemsOf,
  Rec,
  type Value,
} from "../../protocol/mod.ts";
import { fromNuon } from "../../protocol/nuon_reader.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";
import { restoreFromExport, toExportText } from "../../storage/backup.ts";
import { importRows } from "../../storage/bulk_writer.ts";
import { Connections } from "../../storage/connections.ts";
import { entryOf, valueOf } from "../../storage/kv/access.ts";
import { FileStore } from "../../storage/kv/file_store.ts";
import { queryAll } from "../../storage/query.ts";
import { Database, foldName, MEMORY } from "../../storage/sqlite.ts";
import { readTable, tableNames } from "../../storage/tables.ts";
import { textFormatOf } from "../../storage/text_file.ts";
import { MARK, toTypedJson } from "../../storage/typed_json.ts";

const RUNS = { seed: 1, numRuns: Number(Deno.env.get("NOOK_FUZZ_RUNS") ?? 300) };

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 8 }),
  fc.string({ unit: fc.constantFrom(..."'\"`[]{}\\;?:$-+.e019 \n\0", MARK), maxLength: 6 }),
  fc.constantFrom("true", "null", "007", "1e3", " 12 ", "2031-01-01", "[1]", "rowid"),
);
const whole = fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)).map(int);
const scalar: fc.Arbitrary<Value> = fc.oneof(
  fc.constantFrom(
    null,
    true,
    false,
    fromNuon("1..<5"),
    fromNuon("0.5..1.0.."),
    CellPath.of("a", 0),
  ),
  text,
  whole,
  fc.oneof(fc.double(), fc.constantFrom(0, -0, 2, NaN, Infinity)).map((number) =>
    new Float(number)
  ),
  fc.uint8Array({ maxLength: 4 }),
  whole.map((nanos) => new Duration(nanos)),
  whole.map((bytes) => new Filesize(bytes)),
  text.map((pattern) => new Glob(pattern)),
  fc.tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n), fc.integer({ min: -1439, max: 1439 }))
    .map(([nanos, minutes]) => new DateTime(nanos, minutes * 60)),
);
const { value } = fc.letrec<{ value: Value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    scalar,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.array(fc.tuple(text, tie("value")), { maxLength: 3 }).map((fields) => Rec.from(fields)),
  ),
}));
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
        assert.deepEqual(store.list("t", key).at(-1), entryOf(key, stored));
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
