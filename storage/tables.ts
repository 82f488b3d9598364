/** Finding and defining tables. */
import { shellError } from "../protocol/mod.ts";
import { type Database, quoteName } from "./sqlite.ts";

export interface ColumnDefinition {
  readonly name: string;
  readonly type: string;
  /** Its place in the primary key, from 1. */
  readonly key?: number;
}

/** The users' tables, oldest first. */
export function tableNames(database: Database): string[] {
  return database.all(
    "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'",
  ).map(([name]) => name as string);
}

/** The columns that can be written. There are none if there is no such table or view. */
export function columnsOf(database: Database, table: string): readonly ColumnDefinition[] {
  return database.remember(`columns of ${table}`, () => {
    const rows = database.prepare(`PRAGMA table_info(${quoteName(table)})`).all();
    return rows.map(([, name, type, , , key]) => ({
      name: `${name}`,
      type: `${type}`,
      key: Number(key),
    }));
  });
}

export function primaryKeyOf(columns: readonly ColumnDefinition[]): string[] {
  return columns.filter(({ key }) => key).sort((a, b) => a.key! - b.key!).map(({ name }) => name);
}

export function hasTable(database: Database, table: string): boolean {
  return columnsOf(database, table).length > 0;
}

export function noSuchTable(table: string, help?: string) {
  return shellError("error", `There is no table named '${table}'.`, {
    label: `no such table: ${table}`,
    help,
  });
}

export function columnSql({ name, type }: ColumnDefinition): string {
  return `${quoteName(name)} ${type}`.trimEnd();
}

export function createTableSql(
  table: string,
  columns: readonly ColumnDefinition[],
  primaryKey: readonly string[],
): string {
  // Without NOT NULL, SQLite lets any number of rows have a null key.
  const parts = columns.map((column) =>
    columnSql(column) + (primaryKey.includes(column.name) ? " NOT NULL" : "")
  );
  if (primaryKey.length > 0) parts.push(`PRIMARY KEY (${primaryKey.map(quoteName).join(", ")})`);
  const missing = primaryKey.find((key) => !columns.some(({ name }) => name === key));
  if (missing === undefined) return `CREATE TABLE ${quoteName(table)} (${parts.join(", ")})`;
  throw shellError("column_not_found", `Cannot find column '${missing}'`, {
    label: "the primary key must be among the columns",
  });
}
