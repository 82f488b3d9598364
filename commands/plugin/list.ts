import { internals } from "../../engine/call.ts";
import { Plugins } from "../../plugins/host/plugin.ts";
import { registryPath } from "../../plugins/host/registration.ts";
import { type PluginRecord, readRegistry } from "../../plugins/host/registry_file.ts";
import { pluginsInScope } from "../../plugins/host/scope.ts";
import { command, compareStrings, Rec, toggle } from "../../protocol/mod.ts";
import { registryFlag } from "./registry_flag.ts";

function row(record: PluginRecord, status: string, pid?: number): Rec {
  const commands = record.commands.toSorted((a, b) => compareStrings(a.name, b.name));
  return Rec.of({
    name: record.name,
    version: record.version ?? null,
    status,
    pid: pid ?? null,
    filename: record.filename,
    shell: record.shell ?? null,
    commands: commands.map(({ name, description }) => Rec.of({ name, description })),
  });
}

function differs(a: PluginRecord, b: PluginRecord): boolean {
  return a.filename !== b.filename || a.shell !== b.shell || a.stamp !== b.stamp;
}

export const pluginList = command({
  name: "plugin list",
  description: "List the plugins in this shell and in the registry.",
  details: "The status is `running`; `loaded` (in scope, with no process); `added` (only in the " +
    "registry); `modified` (the registry has another version); or `removed` (no longer there).",
  searchTerms: ["scope"],
  io: "nothing -> table<name: string, version: string, status: string, pid: int, " +
    "filename: string, shell: string, commands: list<record<name: string, description: string>>>",
  flags: {
    ...registryFlag,
    engine: toggle("Only those in this shell", "e"),
    registry: toggle("Only those in the registry file", "r"),
  },
  examples: [["Show which plugin gives which commands", "plugin list | select name commands"]],
  needsMainThread: true,
  run({ flags }, _input, outer) {
    const call = internals(outer);
    const [showsEngine, showsRegistry] = [
      flags.engine || !flags.registry,
      flags.registry || !flags.engine,
    ];
    const saved = showsRegistry ? readRegistry(registryPath(call, flags["plugin-config"])) : [];
    const rows = new Map(saved.map((record) => [record.name, row(record, "added")]));
    const plugins = Plugins.of(call);
    plugins.stopIdle();
    for (const record of showsEngine ? pluginsInScope(call.engine).values() : []) {
      const { pid } = plugins.get(record);
      const twin = showsRegistry ? saved.find(({ name }) => name === record.name) : record;
      const atRest = twin === undefined ? "removed" : differs(record, twin) ? "modified" : "loaded";
      rows.set(record.name, row(record, pid === undefined ? atRest : "running", pid));
    }
    return [...rows].sort(([a], [b]) => compareStrings(a, b)).map(([, each]) => each);
  },
});
