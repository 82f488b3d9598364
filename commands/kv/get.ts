import { arg, command, flag } from "../../protocol/mod.ts";
import { valueOf } from "../../storage/kv/access.ts";
import { outcome } from "../shared/outcome.ts";
import { chosenTable, storeFlags } from "./flags.ts";

export const kvGet = command({
  name: "kv get",
  description: "Fetch the value stored under a key, or null if there is none.",
  io: "any -> any",
  required: { key: arg("string", "The key to look up") },
  flags: { ...storeFlags, default: flag("any", "What to give if the key is absent", "d") },
  examples: [
    ["A value keeps its type", "kv set pause 90sec; kv get pause", "90sec"],
    ["Fall back on a default", "kv get port --default 8080", "8080"],
  ],
  needsMainThread: true,
  run({ key, flags }, _input, call) {
    const { store, table } = chosenTable(flags, call);
    const entry = store.get(table, key);
    call.resource(outcome).isMissing = entry === undefined && flags.default === undefined;
    return entry === undefined ? flags.default ?? null : valueOf(entry);
  },
});
