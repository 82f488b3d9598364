import {
  type Call,
  command,
  DateTime,
  Duration,
  isInt,
  itemsOf,
  joinPath,
  Rec,
  shellError,
  typeMismatch,
  type Value,
} from "../../protocol/mod.ts";
import { statOf, withPath } from "../../system/files.ts";
import { userFolder } from "../../system/user_folders.ts";
import { entriesInFile, type NewEntry, requireHistory } from "./store.ts";

const COLUMNS = new Set(
  "command start_timestamp session_id hostname cwd duration exit_status item_id idx".split(" "),
);

function entryOf(item: Value): NewEntry {
  const row = typeof item === "string" ? Rec.of({ command: item }) : item;
  if (!(row instanceof Rec)) throw typeMismatch("string or record", row);
  const unknown = row.keys.filter((key) => !COLUMNS.has(key));
  if (unknown.length > 0 || typeof row.get("command") !== "string") {
    throw shellError("type_mismatch", "Type mismatch.", {
      label: unknown.length > 0
        ? `unsupported column names: ${unknown.join(", ")}`
        : "missing column: command",
      help: "A row has a string in `command`, and may have any other column of `history --long`.",
    });
  }
  const field = <T>(name: string, type: string, read: (value: Value) => T | false): T | null => {
    const value = row.get(name) ?? null;
    const found = value === null ? null : read(value);
    if (found === false) throw typeMismatch(`${type} in ${name}`, value);
    return found;
  };
  const text = (name: string) =>
    field(name, "string", (value) => typeof value === "string" && value);
  const number = (name: string) => field(name, "int", (value) => isInt(value) && value);
  return {
    command: text("command")!,
    started: field(
      "start_timestamp",
      "datetime",
      (value) => value instanceof DateTime && Number(value.epochNanos / 1_000_000n),
    ),
    milliseconds: field(
      "duration",
      "duration",
      (value) => value instanceof Duration && Math.round(Number(value.nanos) / 1e6),
    ),
    session: number("session_id"),
    host: text("hostname"),
    cwd: text("cwd"),
    status: number("exit_status"),
  };
}

function nushellEntries(call: Call): NewEntry[] {
  const folder = joinPath(userFolder("config", call.env), "nushell");
  const [database, lines] = [joinPath(folder, "history.sqlite3"), joinPath(folder, "history.txt")];
  if (statOf(database) !== undefined) return entriesInFile(database, call);
  return withPath(lines, undefined, () => Deno.readTextFileSync(lines)).split(/\r?\n/)
    .filter((line) => line !== "")
    .map((line) => entryOf(line.replaceAll("<\\n>", "\n")));
}

export const historyImport = command({
  name: "history import",
  description: "Add entries to the history: those given, or else Nushell's own.",
  details: "Rows may have the columns of `history --long`. Nothing is added if any row is unfit.",
  io: "nothing -> nothing, string -> nothing, list<string> -> nothing, table -> nothing",
  examples: [[
    "Add an entry with its folder",
    "[{command: make, cwd: /src}] | history import; history | get cwd",
    "['/src']",
  ]],
  needsMainThread: true,
  run(_, input, call) {
    const entries = input === null ? nushellEntries(call) : itemsOf(input).collect().map(entryOf);
    requireHistory(call).append(entries);
    return null;
  },
});
