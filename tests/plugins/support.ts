import { fileURLToPath } from "node:url";
import { PluginTester } from "../../plugins/sdk/testing.ts";
import { NOOK, type Sandbox } from "../support/executable.ts";
import { realNushell } from "../support/nushell.ts";
import { needing } from "../support/programs.ts";

export const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

export const KIT: string = pathOf("fixtures/nu_plugin_kit.ts");
export const RAW: string = pathOf("fixtures/nu_plugin_raw.ts");

/** Each shell that SDK plugins must run in. The old one is from before operators were renamed. */
export const SHELLS = [
  { name: "nook", find: () => Promise.resolve(NOOK), ignore: false },
  ...["0.115.1", "0.101.0"].map((version) => ({
    name: `Nushell ${version}`,
    find: async () => [await realNushell(version)],
    // Nushell has no other way to start a TypeScript file that `--plugins` names.
    ...needing("#! lines"),
  })),
];

export function testerIn(box: Sandbox, plugin: string, shell = NOOK, env = {}): PluginTester {
  return new PluginTester(plugin, { shell, cwd: box.cwd, env: { ...box.env, ...env } });
}
