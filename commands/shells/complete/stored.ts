/** Completes what is stored: kv keys, and the tables of kv, stor and SQLite files. */
import type { EngineCall } from "../../../engine/call.ts";
import {
  collect,
  expandShorthand,
  type Parameter,
  resolvePath,
  ShellError,
  type Value,
} from "../../../protocol/mod.ts";
import { DatabaseValue, openDatabase } from "../../../storage/database_value.ts";
import { checkTableName, DEFAULT_TABLE, storeOf } from "../../../storage/kv/access.ts";
import { tableNames } from "../../../storage/tables.ts";
import { statOf } from "../../../system/files.ts";
import type { Spot, Stem } from "./spot.ts";
import { sorted, type Suggestion, unquoted } from "./suggestion.ts";

/** A call's arguments so far, as they are written. */
export interface Written {
  readonly positional: readonly string[];
  readonly flags: ReadonlyMap<string, string>;
}

/** None, unless the value is a database that can be read. */
export function tablesOf(value: Value): string[] {
  try {
    return value instanceof DatabaseValue ? tableNames(value.connect()) : [];
  } catch (thrown) {
    if (!(thrown instanceof ShellError)) throw thrown;
    return [];
  }
}

function tablesInFile(call: EngineCall, word = ""): string[] {
  const path = resolvePath(expandShorthand(unquoted(word), call.env), call.env);
  return statOf(path)?.isFile ? tablesOf(openDatabase(path, call)) : [];
}

function storTables(call: EngineCall): string[] {
  return tablesOf(collect(call.run(call.engine.builtin("stor open")!, null)));
}

/** The tables of the database that the call before this one opens, if it opens one. */
function upstreamTables({ call, earlier }: Spot): string[] {
  const found = earlier.at(-1)?.found;
  if (found?.command.name === "stor open") return storTables(call);
  return found?.command.name === "open" ? tablesInFile(call, found.words[0]?.text) : [];
}

function completeKv({ call }: Spot, stem: Stem, parameter: string, { flags }: Written) {
  const store = storeOf(call, flags.has("universal"));
  if (parameter === "table") return stem.among(store.tables());
  const table = checkTableName(unquoted(flags.get("table") ?? DEFAULT_TABLE), call.head);
  return sorted(stem.among(store.list(table, "").map(({ key }) => key)), stem.typed);
}

/** `undefined` if the parameter names nothing that is stored. */
export function completeStored(
  spot: Spot,
  stem: Stem,
  command: string,
  { name }: Parameter,
  written: Written,
): Suggestion[] | undefined {
  const { call } = spot;
  if (command.startsWith("kv ") && (name === "key" || name === "table")) {
    return completeKv(spot, stem, name, written);
  }
  if (command.startsWith("stor ") && name === "table-name") return stem.among(storTables(call));
  if (command === "into sqlite" && name === "table-name") {
    return stem.among(tablesInFile(call, written.positional[0]));
  }
  if (command === "get") return stem.among(upstreamTables(spot));
  if (command !== "query db") return undefined;
  const inSql = spot.from(stem.start + stem.typed.search(/\w*$/));
  return upstreamTables(spot).filter(inSql.matches)
    .map((table) => inSql.suggest(table, { kind: "value", isWhole: false }));
}
