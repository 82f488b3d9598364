import { arg, command, ShellError } from "../../protocol/mod.ts";
import { valueOf } from "../../storage/kv/access.ts";
import { outcome } from "../shared/outcome.ts";
import { chosenTable, storeFlags } from "./flags.ts";
import { unloadVariable } from "./loaded_variables.ts";

export const kvDrop = command({
  name: "kv drop",
  description: "Remove a key, and give the value that it held.",
  searchTerms: ["delete", "remove", "unset"],
  io: "any -> any",
  required: { key: arg("string", "The key to remove") },
  flags: storeFlags,
  examples: [["Take a value out", "kv set job 7; [(kv drop job) (kv get job)]", "[7 null]"]],
  needsMainThread: true,
  run({ key, flags }, _input, call) {
    const { store, table } = chosenTable(flags, call);
    const entry = store.drop(table, key);
    call.resource(outcome).isMissing = entry === undefined;
    if (flags.universal && flags.table === undefined) call.env = unloadVariable(call.env, key);
    if (entry === undefined) return null;
    try {
      return valueOf(entry);
    } catch (error) {
      // The key is gone by now, so even a value that can't be read is handed back.
      if (error instanceof ShellError) return entry.text;
      throw error;
    }
  },
});

export const kvClear = command({
  name: "kv clear",
  description: "Remove every key of a table.",
  io: "any -> nothing",
  flags: storeFlags,
  examples: [[
    "Other tables are left alone",
    "kv set a 1; kv set -t kept a 2; kv clear; [(kv get a) (kv get -t kept a)]",
    "[null 2]",
  ]],
  needsMainThread: true,
  run({ flags }, _input, call) {
    const { store, table } = chosenTable(flags, call);
    store.clear(table);
    return null;
  },
});
