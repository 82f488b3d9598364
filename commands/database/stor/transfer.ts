import {
  type Call,
  command,
  expandShorthand,
  requiredFlag,
  resolvePath,
  shellError,
} from "../../../protocol/mod.ts";
import {
  restoreFromExport,
  restoreFromSqlite,
  saveAsSqlite,
  toExportText,
} from "../../../storage/backup.ts";
import { openDatabase } from "../../../storage/database_value.ts";
import { readText, textFormatOf, writeText } from "../../../storage/text_file.ts";
import { readFileStream, statOf } from "../../../system/files.ts";
import { writing } from "./writing.ts";

const fileFlag = {
  "file-name": requiredFlag("string", "The file: .nuon, .json, or else a SQLite database", "f"),
};

function fileOf(name: string, call: Call) {
  const path = resolvePath(expandShorthand(name, call.env), call.env);
  return { path, format: textFormatOf(path), span: call.spanOf("file-name") };
}

export const storExport = command({
  name: "stor export",
  description: "Save the stor database as a new SQLite file, or as NUON or JSON text.",
  details: "A text file is replaced if it exists. A SQLite file never is.",
  searchTerms: ["sqlite", "save", "backup"],
  io: "nothing -> table",
  flags: fileFlag,
  examples: [[
    "Save it as text",
    "stor insert -t t --create {n: 1}; stor export -f t.nuon; open t.nuon | get t",
    "[[n]; [1]]",
  ]],
  needsMainThread: true,
  run: ({ flags }, _input, call) =>
    writing(call, (database) => {
      const { path, format, span } = fileOf(flags["file-name"], call);
      if (format !== undefined) return writeText(path, toExportText(database, format), span);
      if (!statOf(path)?.size) return saveAsSqlite(database, path, span);
      throw shellError("error", "The output file already exists.", { label: path, span });
    }),
});

export const storImport = command({
  name: "stor import",
  description: "Replace the stor database with the contents of a SQLite, NUON or JSON file.",
  searchTerms: ["sqlite", "open", "restore"],
  io: "nothing -> table",
  flags: fileFlag,
  examples: [[
    "Load a database",
    "{n: 1} | into sqlite t.db; stor import -f t.db | get main.n",
    "[1]",
  ]],
  needsMainThread: true,
  run: ({ flags }, _input, call) =>
    writing(call, (database) => {
      const { path, format, span } = fileOf(flags["file-name"], call);
      if (format === undefined) {
        restoreFromSqlite(database, openDatabase(path, call).connect(), path);
      } else restoreFromExport(database, readText(readFileStream(path, span), format), path);
    }),
});
