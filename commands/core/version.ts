import { command, Rec } from "../../protocol/mod.ts";
import { NOOK_VERSION, NU_VERSION } from "../../protocol/version.ts";

export const version = command({
  name: "version",
  description: "Give the version of the language, of nook, and of what it runs on.",
  details: "`version` is that of the Nushell language, since that is what scripts test for.",
  io: "nothing -> record",
  isConst: true,
  examples: [["Check the language", "(version).minor >= 115", "true"]],
  run() {
    const [major, minor, patch] = NU_VERSION.split(".").map(Number);
    return Rec.of({
      version: NU_VERSION,
      major,
      minor,
      patch,
      nook_version: NOOK_VERSION,
      deno_version: Deno.version.deno,
      build_os: `${Deno.build.os}-${Deno.build.arch}`,
      build_target: Deno.build.target,
    });
  },
});
