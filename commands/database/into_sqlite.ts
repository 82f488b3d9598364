import {
  arg,
  command,
  expandShorthand,
  flag,
  incompatibleParameters,
  itemsOf,
  resolvePath,
  toggle,
} from "../../protocol/mod.ts";
import { importRows } from "../../storage/bulk_writer.ts";
import { connections } from "../../storage/connections.ts";
import { statOf } from "../../system/files.ts";
import { keyColumns, primaryKeyFlag } from "./primary_key.ts";
import { Progress } from "./progress.ts";

export const intoSqlite = command({
  name: "into sqlite",
  category: "conversions",
  description: "Stream records into a table of a SQLite database: all of them, or none.",
  searchTerms: ["convert", "database", "import", "load"],
  commitsInput: true,
  io: "table -> nothing, record -> nothing",
  required: { "file-name": arg("string", "The database file, which is created if need be") },
  flags: {
    "table-name": flag("string", "The table to fill, if not main", "t"),
    ...primaryKeyFlag,
    upsert: toggle("Update the row that has the same key, if there is one", "u"),
    alter: toggle("Add columns that the table lacks", "a"),
    replace: toggle("Discard the table that has this name now", "r"),
  },
  examples: [
    [
      "Types come back as they went in",
      "{ok: true, took: 2sec} | into sqlite runs.db; open runs.db | get main",
      "[[ok took]; [true 2sec]]",
    ],
    [
      "Insert or update by key",
      "[[id n]; [1 5] [2 6] [1 7]] | into sqlite t.db --primary-key id --upsert; (open t.db).main.n",
      "[7 6]",
    ],
  ],
  needsMainThread: true,
  run({ "file-name": file, flags }, input, call) {
    if (flags.alter && flags.replace) {
      throw incompatibleParameters("--replace leaves no table to alter", call.spanOf("alter"));
    }
    const path = resolvePath(expandShorthand(file, call.env), call.env);
    const pool = call.resource(connections);
    const isNew = statOf(path) === undefined;
    const progress = Deno.stderr.isTerminal() ? new Progress() : undefined;
    const connect = () => pool.connect(path, call.env);
    try {
      importRows(connect, flags["table-name"] ?? "main", itemsOf(input), {
        primaryKey: keyColumns(flags["primary-key"], call.spanOf("primary-key")),
        upsert: flags.upsert,
        alter: flags.alter,
        replace: flags.replace,
        onProgress: progress?.show,
      });
    } catch (thrown) {
      if (isNew) pool.removeIfEmpty(path);
      throw thrown;
    } finally {
      progress?.clear();
    }
    // Without a header, the file of an empty import would not be taken for a database.
    if (statOf(path)?.size === 0) connect().exec("PRAGMA user_version = 0");
    return null;
  },
});
