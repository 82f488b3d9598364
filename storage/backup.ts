/** Whole databases: emptying one, and copying it to and from a SQLite file or text. */
import {
  incorrectValue,
  isList,
  itemsOf,
  type List,
  Rec,
  type Span,
  type Value,
} from "../protocol/mod.ts";
import { importRows } from "./bulk_writer.ts";
import { Cursor } from "./cursor.ts";
import { checkFormatVersion, FORMAT_VERSION } from "./format_version.ts";
import { queryAll } from "./query.ts";
import { splitStatements } from "./sql_text.ts";
import { type Database, quoteName } from "./sqlite.ts";
import { SqliteError } from "./sqlite_error.ts";
import { columnsOf } from "./tables.ts";
import { listLines, replaceFile, type TextFormat } from "./text_file.ts";

/** Where a text export keeps its definitions. No table can have this name. */
const SCHEMA_KEY = "sqlite_schema";
const ATTACHED = "nook_source";
const TABLE_DEFINITION = /^\s*CREATE\s+(?:VIRTUAL\s+)?TABLE\b/i;

/** What users defined, without the tables that SQLite makes for itself or for a virtual table. */
function objectsOf(database: Database) {
  return database.all(`SELECT type, name, sql FROM sqlite_schema
    WHERE sql NOTNULL AND name NOT GLOB 'sqlite_*'
    AND name NOT IN (SELECT name FROM pragma_table_list WHERE type = 'shadow') ORDER BY rowid`)
    .map(([type, name, sql]) => ({ type: `${type}`, name: `${name}`, sql: `${sql}` }));
}

/** The tables whose rows a copy needs. The counters of AUTOINCREMENT go last: inserts move them. */
function tablesToCopy(database: Database): string[] {
  const tables = objectsOf(database).filter(({ type }) => type === "table").map(({ name }) => name);
  const hasCounters = columnsOf(database, "sqlite_sequence").length > 0 &&
    database.scalar("SELECT 1 FROM sqlite_sequence");
  return hasCounters ? [...tables, "sqlite_sequence"] : tables;
}

function selectAll(database: Database, table: string) {
  const names = columnsOf(database, table).map(({ name }) => quoteName(name));
  return { names, sql: `SELECT ${names} FROM ${quoteName(table)}` };
}

/** In one transaction, drops everything, then defines and fills the database anew. */
function rebuild(database: Database, definitions: readonly string[], fill: () => void): void {
  // Tables come and go in any order. Only the deferral works inside a user's own transaction.
  const checksKeys = database.scalar("PRAGMA foreign_keys");
  database.exec("PRAGMA foreign_keys = OFF");
  try {
    database.transaction(() => {
      database.exec("PRAGMA defer_foreign_keys = ON");
      for (const { type, name } of objectsOf(database).reverse()) {
        database.exec(`DROP ${type} IF EXISTS ${quoteName(name)}`);
      }
      for (const sql of definitions) if (TABLE_DEFINITION.test(sql)) database.exec(sql);
      fill();
      // Triggers come after the rows, which they have acted on once already.
      for (const sql of definitions) if (!TABLE_DEFINITION.test(sql)) database.exec(sql);
    });
  } finally {
    database.exec(`PRAGMA foreign_keys = ${checksKeys}`);
  }
}

export function dropEverything(database: Database): void {
  rebuild(database, [], () => {});
}

export function saveAsSqlite(database: Database, path: string, span: Span): void {
  replaceFile(path, span, (draft) => database.run("VACUUM INTO ?", draft));
}

/** `source` is the connection to the file at `path`. */
export function restoreFromSqlite(database: Database, source: Database, path: string): void {
  if (source === database) return;
  // An attached file can't be let go inside a transaction, and doesn't show one that is under way.
  const mayAttach = !database.inTransaction && !source.inTransaction;
  let isAttached = false;
  try {
    source.snapshot(() =>
      rebuild(database, objectsOf(source).map(({ sql }) => sql), () => {
        // Not sooner, lest a DROP find its table in the attached file.
        isAttached = mayAttach && attach(database, path);
        for (const table of tablesToCopy(source)) {
          database.run(`DELETE FROM main.${quoteName(table)}`);
          (isAttached ? copyAttached : copyRows)(source, database, table);
        }
      })
    );
  } finally {
    if (isAttached) database.exec(`DETACH ${ATTACHED}`);
  }
}

/** False if SQLite won't, as for a file whose text is UTF-16. */
function attach(database: Database, path: string): boolean {
  try {
    database.run(`ATTACH ? AS ${ATTACHED}`, path);
    return true;
  } catch (thrown) {
    if (thrown instanceof SqliteError) return false;
    throw thrown;
  }
}

/** Unless it has to name the columns, SQLite copies whole rows without decoding them. */
function copyAttached(source: Database, target: Database, table: string): void {
  const hasHidden = source.scalar("SELECT 1 FROM pragma_table_xinfo(?) WHERE hidden", table);
  const { names } = selectAll(source, table);
  const what = hasHidden ? `(${names}) SELECT ${names}` : "SELECT *";
  target.run(`INSERT INTO main.${quoteName(table)} ${what} FROM ${ATTACHED}.${quoteName(table)}`);
}

function copyRows(source: Database, target: Database, table: string): void {
  const { names, sql } = selectAll(source, table);
  const insert = target.prepare(
    `INSERT INTO ${quoteName(table)} (${names}) VALUES (${names.map(() => "?")})`,
  );
  const cursor = new Cursor(source, sql, names.length);
  try {
    for (let cells; (cells = cursor.next()) !== undefined;) {
      for (let i = 0; i < cells.length; i += names.length) {
        insert.run(cells.slice(i, i + names.length));
      }
    }
  } finally {
    cursor.close();
  }
}

/** A record of the tables, with a row on each line, and then their definitions. */
export function toExportText(database: Database, format: TextFormat): string {
  return database.snapshot(() => {
    const fields = tablesToCopy(database).map((table) => {
      const rows = queryAll(database, selectAll(database, table).sql);
      return `  ${format.write(table)}: ${listLines(rows, format, "  ")},\n`;
    });
    const statements = listLines(objectsOf(database).map(({ sql }) => sql), format, "  ");
    const schema = `{"version": ${FORMAT_VERSION}, "statements": ${statements}}`;
    return `{\n${fields.join("")}  "${SCHEMA_KEY}": ${schema}\n}\n`;
  });
}

function definitionsIn(schema: Value | undefined, path: string): string[] {
  if (schema === undefined) return [];
  const [version, statements = null] = schema instanceof Rec
    ? [schema.get("version"), schema.get("statements")]
    : [];
  if (typeof version === "number") checkFormatVersion(version, path);
  if (typeof version !== "number" || !isList(statements)) {
    throw incorrectValue(`'${SCHEMA_KEY}' in ${path} needs a version and a list of statements`);
  }
  return statements.map((sql) => {
    const parts = typeof sql === "string" ? splitStatements(sql) : [];
    if (parts.length === 1 && parts[0]!.verb === "CREATE") return sql as string;
    throw incorrectValue(`each statement in ${path} must be one CREATE`);
  });
}

/** Tables without a definition get one that suits their rows, so any record of tables will do. */
export function restoreFromExport(database: Database, data: Value, path: string): void {
  if (!(data instanceof Rec)) throw incorrectValue(`${path} must hold a record of tables`);
  const definitions = definitionsIn(data.get(SCHEMA_KEY), path);
  const tables = data.without(SCHEMA_KEY).entries().map(([name, rows]): [string, List] => {
    if (isList(rows)) return [name, rows];
    throw incorrectValue(`'${name}' in ${path} must be a list of records`);
  });
  rebuild(database, definitions, () => {
    for (const [name, rows] of tables) {
      if (name === "sqlite_sequence") database.run("DELETE FROM sqlite_sequence");
      importRows(() => database, name, itemsOf(rows), { isExact: true });
    }
  });
}
