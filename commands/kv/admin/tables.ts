import { command } from "../../../protocol/mod.ts";
import { storeOf } from "../../../storage/kv/access.ts";
import { storeFlags } from "../flags.ts";

export const kvTables = command({
  name: "kv tables",
  description: "List the tables that hold any key.",
  io: "any -> list<string>",
  flags: { universal: storeFlags.universal },
  examples: [["Name them", "kv set a 1; kv set -t hosts b 2; kv tables", "[std_kv_store hosts]"]],
  needsMainThread: true,
  run: ({ flags }, _input, call) => storeOf(call, flags.universal).tables(),
});
