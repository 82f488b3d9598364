import type { Call, Resource } from "../protocol/mod.ts";
import { connections } from "./connections.ts";
import { DatabaseValue } from "./database_value.ts";
import { checkFormatVersion, FORMAT_VERSION } from "./format_version.ts";
import { sessionFile } from "./sessions.ts";
import { Database, MEMORY } from "./sqlite.ts";

const memory: Resource<Database> = {
  open: () => new Database(MEMORY),
  close: (database) => database.close(),
};

/** The database of the `stor` commands: the session's, or else one in memory. */
export function storOf(call: Call): DatabaseValue {
  const { env, launch: { session } } = call;
  if (session === undefined) {
    const database = call.resource(memory);
    return new DatabaseValue(() => database);
  }
  const path = sessionFile(session, "stor", env);
  const pool = call.resource(connections);
  return new DatabaseValue(() => {
    const database = pool.connectPrivately(path, env);
    const version = Number(database.scalar("PRAGMA user_version"));
    checkFormatVersion(version, path);
    if (version === 0) database.exec(`PRAGMA user_version = ${FORMAT_VERSION}`);
    return database;
  });
}
