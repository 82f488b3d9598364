import { internals } from "../../engine/call.ts";
import { Plugins } from "../../plugins/host/plugin.ts";
import { isNamed } from "../../plugins/host/registration.ts";
import { pluginsInScope } from "../../plugins/host/scope.ts";
import { arg, command, shellError } from "../../protocol/mod.ts";

export const pluginStop = command({
  name: "plugin stop",
  description: "End a plugin's process. Its next call starts another.",
  io: "nothing -> nothing",
  required: { name: arg("string", "The plugin's name or path") },
  examples: [[
    "Stop all that are running",
    "plugin list | where status == running | each {|p| plugin stop $p.name }",
    "[]",
  ]],
  needsMainThread: true,
  run({ name }, _input, outer) {
    const call = internals(outer);
    const record = pluginsInScope(call.engine).values().find((each) => isNamed(call, each, name));
    if (record === undefined) {
      throw shellError("error", `Failed to stop the \`${name}\` plugin`, {
        label: "no plugin in this shell has this name",
        span: call.spanOf("name"),
        help: "`plugin list` shows the plugins.",
      });
    }
    Plugins.of(call).get(record).close();
    return null;
  },
});
