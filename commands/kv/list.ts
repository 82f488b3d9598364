import { Columns, command, flag, Rec } from "../../protocol/mod.ts";
import { valueOf } from "../../storage/kv/access.ts";
import type { Entry } from "../../storage/kv/store.ts";
import { chosenTable, storeFlags } from "./flags.ts";

export function rowsOf(entries: readonly Entry[]): Rec[] {
  const columns = Columns.of(["key", "value"]);
  return entries.map((entry) => new Rec(columns, [entry.key, valueOf(entry)]));
}

export const kvList = command({
  name: "kv list",
  description: "List the stored keys and values, least recently set first.",
  io: "any -> table",
  flags: { ...storeFlags, prefix: flag("string", "List only the keys that start with this", "p") },
  examples: [
    ["See everything", "kv set a 1; kv set b 2; kv list", "[[key value]; [a 1] [b 2]]"],
    [
      "See one family of keys",
      "kv set job/1 done; kv set host pi; kv list --prefix job/ | get key",
      "['job/1']",
    ],
  ],
  needsMainThread: true,
  run({ flags }, _input, call) {
    const { store, table } = chosenTable(flags, call);
    return rowsOf(store.list(table, flags.prefix ?? ""));
  },
});
