/** Which plugins an engine knows. The rest of the host is imported once a program names a command. */
import type { Engine } from "../../engine/engine.ts";
import type { PluginRecord } from "./registry_file.ts";

const loaded = new WeakMap<Engine, Map<string, PluginRecord>>();

export function pluginsInScope(engine: Engine): Map<string, PluginRecord> {
  return loaded.getOrInsertComputed(engine, () => new Map());
}

export function bringIntoScope(engine: Engine, record: PluginRecord): void {
  const plugins = pluginsInScope(engine);
  // A program is parsed again after each load, and must then find nothing more to load.
  if (JSON.stringify(plugins.get(record.name)) === JSON.stringify(record)) return;
  plugins.set(record.name, record);
  engine.registry.addGroup({
    category: "plugin",
    isPlugin: true,
    names: record.commands.map(({ name }) => name),
    load: async () => ({ commands: (await import("./commands.ts")).commandsOf(record) }),
  });
}
