/** What the shell calls as it starts. Unchanged plugins cost one `stat` each. */
import type { Engine } from "../../engine/engine.ts";
import { reportError } from "../../engine/error_report.ts";
import { ShellError } from "../../protocol/mod.ts";
import { writeStderr } from "../../system/stdio.ts";
import { hasChanged, readRegistry } from "./registry_file.ts";
import { bringIntoScope } from "./scope.ts";

/** Brings in every registered plugin. A fault is reported, but never keeps the shell from running. */
export async function loadRegistry(engine: Engine, path: string): Promise<void> {
  try {
    for (const record of readRegistry(path)) {
      const host = hasChanged(record) ? await import("./registration.ts") : undefined;
      bringIntoScope(engine, host?.refreshed(engine.call(), record, path) ?? record);
    }
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    writeStderr(reportError(error, engine.sources));
  }
}

/** Starts the plugins that `--plugins` names, and brings them in without registering them. */
export async function loadPluginFiles(engine: Engine, files: readonly string[]): Promise<void> {
  const { describePlugin, locatePlugin } = await import("./registration.ts");
  const call = engine.call();
  for (const file of files) bringIntoScope(engine, describePlugin(call, locatePlugin(call, file)));
}

/** Starts a plugin in this process, for machines with nook but no Deno. Do not exit afterwards. */
export async function runPluginFile(path: string): Promise<void> {
  const { pathToFileURL } = await import("node:url");
  await import(pathToFileURL(path).href);
}
