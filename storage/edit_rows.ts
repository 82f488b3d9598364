/** Updating and deleting the rows that SQL, a predicate, or both pick out. */
import { Columns, incorrectValue, Rec, shellError } from "../protocol/mod.ts";
import { plainCell, toCell } from "./cells.ts";
import { kindOfDeclaration } from "./column_types.ts";
import { queryAll } from "./query.ts";
import { parseSql } from "./sql_templates.ts";
import { type Cell, type Database, foldName, quoteName } from "./sqlite.ts";
import { columnsOf, noSuchTable, primaryKeyOf } from "./tables.ts";

export interface RowFilter {
  /** An SQL expression. */
  readonly where?: string;
  readonly test?: (row: Rec) => boolean;
}

/** The names that tell one row of the table from another. */
function identityOf(database: Database, table: string): string[] {
  if (database.scalar("SELECT wr FROM pragma_table_list(?)", table)) {
    return primaryKeyOf(columnsOf(database, table));
  }
  const taken = columnsOf(database, table).map(({ name }) => foldName(name));
  const alias = ["rowid", "_rowid_", "oid"].find((name) => !taken.includes(name));
  if (alias !== undefined) return [alias];
  throw incorrectValue(
    "a table with columns named rowid, _rowid_ and oid hides its rows' identity",
  );
}

function whereError() {
  return incorrectValue("a where clause must be one SQL expression, without parameters");
}

/** Checks that `sql`, which ends in a user's text, is one statement that takes just these cells. */
function checked(database: Database, sql: string, cells: Cell[]): [sql: string, cells: Cell[]] {
  const { statements, withLiterals } = parseSql(database, sql);
  const only = statements[0]!;
  if (statements.length > 1 || only.uses.length !== cells.length) throw whereError();
  return [only.sql, withLiterals(cells)];
}

/** Runs `action`, an UPDATE or DELETE without its WHERE, on the rows that pass. */
function apply(
  database: Database,
  table: string,
  filter: RowFilter,
  action: string,
  cells: Cell[],
) {
  if (filter.where?.trim() === "") throw whereError();
  const where = filter.where === undefined ? "" : ` WHERE ${filter.where}`;
  const [sql, bound] = checked(database, action + where, cells);
  if (filter.test === undefined) return database.cached(sql).run(bound);
  const identity = identityOf(database, table).map(quoteName);
  // The unary plus drops the declared type, so that the key is read as it is stored.
  const keys = identity.map((name) => `+${name}`);
  const rows = queryAll(database, `SELECT *, ${keys} FROM ${quoteName(table)}${where}`);
  const change = database.cached(`${action} WHERE (${identity}) = (${identity.map(() => "?")})`);
  const columns = Columns.of(rows[0]?.keys.slice(0, -keys.length) ?? []);
  const chosen = rows.filter((row) =>
    filter.test!(new Rec(columns, row.values.slice(0, -keys.length)))
  );
  for (const row of chosen) {
    change.run([...cells, ...row.values.slice(-keys.length).map(plainCell)]);
  }
}

export function updateRows(database: Database, table: string, changes: Rec, filter: RowFilter) {
  if (changes.size === 0) throw incorrectValue("the record names no column to change");
  database.transaction(() => {
    const columns = columnsOf(database, table);
    if (columns.length === 0) throw noSuchTable(table);
    const cells = changes.entries().map(([key, value]) => {
      const column = columns.find(({ name }) => name === key) ??
        columns.find(({ name }) => foldName(name) === foldName(key));
      if (column !== undefined) return toCell(value, kindOfDeclaration(column.type), true);
      throw shellError("error", `The table '${table}' has no column named '${key}'.`, {
        label: `no such column: ${key}`,
      });
    });
    const assignments = changes.keys.map((key) => `${quoteName(key)} = ?`);
    apply(database, table, filter, `UPDATE ${quoteName(table)} SET ${assignments}`, cells);
  });
}

export function deleteRows(database: Database, table: string, filter: RowFilter): void {
  database.transaction(() => apply(database, table, filter, `DELETE FROM ${quoteName(table)}`, []));
}
