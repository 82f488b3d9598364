import { pluginSource, SDK_FOLDER, sdkFiles } from "../../../plugins/host/scaffold.ts";
import { arg, command, incorrectValue, joinPath, parentOf } from "../../../protocol/mod.ts";
import { statOf, withPath } from "../../../system/files.ts";

function writeSdk(folder: string): void {
  // Written aside first: a folder that exists is taken to be complete.
  const draft = `${folder}.${Deno.pid}`;
  for (const [name, text] of Object.entries(sdkFiles())) {
    const path = joinPath(draft, name);
    Deno.mkdirSync(parentOf(path), { recursive: true });
    Deno.writeTextFileSync(path, text);
  }
  Deno.renameSync(draft, folder);
}

export const pluginNew = command({
  name: "plugin new",
  description: "Write a working TypeScript plugin to start from, and give its path.",
  details: "The SDK goes beside it, in nook_sdk, unless that folder is there already.",
  searchTerms: ["create", "scaffold", "template"],
  io: "nothing -> string",
  required: { name: arg("string", "The name of the plugin, and of its first command") },
  examples: [["Start a plugin", "plugin new greet | path basename", "'nu_plugin_greet.ts'"]],
  needsMainThread: true,
  run({ name }, _input, call) {
    const span = call.spanOf("name");
    if (!/^\p{L}[\p{L}\d_-]*$/u.test(name)) {
      throw incorrectValue("a plugin's name is a letter, then letters, digits, - or _", span);
    }
    const path = joinPath(call.env.cwd, `nu_plugin_${name}.ts`);
    const sdk = joinPath(call.env.cwd, SDK_FOLDER);
    if (statOf(sdk) === undefined) withPath(sdk, call.head, () => writeSdk(sdk));
    const options = { createNew: true, mode: 0o755 };
    withPath(path, span, () => Deno.writeTextFileSync(path, pluginSource(name), options));
    return path;
  },
});
