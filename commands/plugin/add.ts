import { internals } from "../../engine/call.ts";
import type { PluginLoader } from "../../parser/plugin_use.ts";
import { Plugins } from "../../plugins/host/plugin.ts";
import {
  describePlugin,
  locatePlugin,
  registryPath,
  saveRecord,
  usePlugin,
} from "../../plugins/host/registration.ts";
import { arg, command, flag, resolvePath } from "../../protocol/mod.ts";
import { findExecutable } from "../../system/executables.ts";
import { registryFlag } from "./registry_flag.ts";

export const pluginAdd = Object.assign(
  command({
    name: "plugin add",
    description: "Register a plugin, so that later shells have its commands.",
    details: "To have them in this shell too, follow it with `plugin use`.",
    searchTerms: ["load", "register", "signature"],
    io: "nothing -> nothing",
    required: { filename: arg("string", "The plugin's executable") },
    flags: {
      ...registryFlag,
      shell: flag("path", "An interpreter to run it with, such as python3", "s"),
    },
    examples: [["Register a plugin in this folder", "plugin add nu_plugin_greet.ts"]],
    needsMainThread: true,
    run({ filename, flags }, _input, outer) {
      const call = internals(outer);
      const path = registryPath(call, flags["plugin-config"]);
      const shell = flags.shell &&
        (findExecutable(flags.shell, call.env) ?? resolvePath(flags.shell, call.env));
      const identity = { ...locatePlugin(call, filename, call.spanOf("filename")), shell };
      const record = describePlugin(call, identity);
      Plugins.of(call).get(identity).stop();
      saveRecord(path, record);
      return null;
    },
  }),
  { usePlugin } satisfies PluginLoader,
);
