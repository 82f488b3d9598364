import {
  type Call,
  CustomValue,
  type List,
  type ListStream,
  Rec,
  shellError,
  type Value,
} from "../protocol/mod.ts";
import { connections } from "./connections.ts";
import type { Database } from "./sqlite.ts";
import { readTable, streamTable } from "./table_rows.ts";
import { hasTable, tableNames } from "./tables.ts";

/** A database in a pipeline. It acts as a record of its tables, each read when it is asked for. */
export class DatabaseValue extends CustomValue {
  readonly typeName = "SQLiteDatabase";

  constructor(readonly connect: () => Database) {
    super();
  }

  toBase(): Rec {
    const database = this.connect();
    return database.snapshot(() =>
      Rec.from(tableNames(database).map((name) => [name, readTable(database, name)]))
    );
  }

  override keys(): readonly string[] {
    return tableNames(this.connect());
  }

  override streamField(table: string): ListStream | List | undefined {
    const database = this.connect();
    return hasTable(database, table) ? streamTable(database, table) : undefined;
  }

  override follow(key: string | number): Value | undefined {
    if (typeof key === "number") {
      throw shellError("incompatible_path_access", "A database has no numbered rows.", {
        label: "name one of its tables first",
      });
    }
    const database = this.connect();
    return hasTable(database, key) ? readTable(database, key) : undefined;
  }
}

/** What `open` gives for a SQLite file. The path is absolute. */
export function openDatabase(path: string, call: Call): DatabaseValue {
  const { env } = call;
  const pool = call.resource(connections);
  return new DatabaseValue(() => {
    const database = pool.existing(path, env);
    if (database !== undefined) return database;
    throw shellError("io::file_not_found", "File not found", { label: `${path} does not exist` });
  });
}

/**
 * Whether the file is a database that is open already. Ask before reading its first bytes: closing
 * any handle to a file drops every POSIX lock that the process has on it.
 */
export function isOpenDatabase(path: string, call: Call): boolean {
  return call.resource(connections).known(path) !== undefined;
}
