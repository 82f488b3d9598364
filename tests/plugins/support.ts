import { fileURLToPath } from "node:url";
import { PluginTester } from "../../plugins/sdk/testing.ts";
import { NOOK, type Sandbox } from "../support/executable.ts";
import { realNushell } from "../support/nushell.ts";

export const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

export const KIT: string = pathOf("fixtures/nu_plugin_kit.ts");
export const RAW: string = pathOf("fixtures/nu_plugin_raw.ts");

/** Each shell that SDK plugins must run in. The old one is from before operators were renamed. */
export const SHELLS: Record<string, () => Promise<readonly string[]>> = {
  "nook": () => Promise.resolve(NOOK),
  "Nushell 0.115.1": async () => [await realNushell()],
  "Nushell 0.101.0": async () => [await realNushell("0.101.0")],
};

export function testerIn(box: Sandbox, plugin: string, shell = NOOK, env = {}): PluginTester {
  return new PluginTester(plugin, { shell, cwd: box.cwd, env: { ...box.env, ...env } });
}

export function isRunning(pid: number): boolean {
  try {
    Deno.kill(pid, "SIGCONT");
    return true;
  } catch {
    return false;
  }
}
