import { command, notSupported } from "../../protocol/mod.ts";

export const versionCheck = command({
  name: "version check",
  description: "Not supported: ask whether there is a newer release.",
  category: "platform",
  io: "nothing -> record",
  examples: [],
  run() {
    throw notSupported("`version check`", undefined, "`version` tells which release this is.");
  },
});
