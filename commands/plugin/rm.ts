import { internals } from "../../engine/call.ts";
import { isNamed, registryPath } from "../../plugins/host/registration.ts";
import { readRegistry, updateRegistry } from "../../plugins/host/registry_file.ts";
import { arg, command, shellError, toggle } from "../../protocol/mod.ts";
import { registryFlag } from "./registry_flag.ts";

export const pluginRm = command({
  name: "plugin rm",
  description: "Take a plugin out of the registry.",
  details: "Its file is left alone, and a shell that has its commands keeps them.",
  searchTerms: ["remove", "delete", "unregister"],
  io: "nothing -> nothing",
  required: { name: arg("string", "The plugin's name or path") },
  flags: { ...registryFlag, force: toggle("Succeed even if it is not registered", "f") },
  examples: [["Forget a plugin, if it is known", "plugin rm --force greet", "null"]],
  needsMainThread: true,
  run({ name, flags }, _input, outer) {
    const call = internals(outer);
    const path = registryPath(call, flags["plugin-config"]);
    if (readRegistry(path).some((record) => isNamed(call, record, name))) {
      updateRegistry(path, (records) => records.filter((record) => !isNamed(call, record, name)));
    } else if (!flags.force) {
      throw shellError("error", `Failed to remove the \`${name}\` plugin`, {
        label: "no plugin in the registry file has this name",
        span: call.spanOf("name"),
      });
    }
    return null;
  },
});
