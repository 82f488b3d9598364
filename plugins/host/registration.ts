/** Finding a plugin, and learning its commands. */
import type { EngineCall } from "../../engine/call.ts";
import type { Engine } from "../../engine/engine.ts";
import { reportError } from "../../engine/error_report.ts";
import {
  fileNameOf,
  isList,
  joinPath,
  LIST_SEPARATOR,
  parentOf,
  resolvePath,
  ShellError,
  shellError,
  type Span,
  type Value,
} from "../../protocol/mod.ts";
import { findExecutable } from "../../system/executables.ts";
import { statOf } from "../../system/files.ts";
import { writeStderr } from "../../system/stdio.ts";
import { Plugins } from "./plugin.ts";
import {
  hasChanged,
  type PluginIdentity,
  type PluginRecord,
  readRegistry,
  stampOf,
  updateRegistry,
} from "./registry_file.ts";
import { bringIntoScope } from "./scope.ts";

function foldersIn(value: Value | undefined): string[] {
  if (typeof value === "string") return value.split(LIST_SEPARATOR);
  return isList(value) ? value.filter((folder) => typeof folder === "string") : [];
}

/** Looks in the working directory, then `NU_PLUGIN_DIRS`, then beside nook and on the PATH. */
function findFile({ env, scope, launch }: EngineCall, file: string): string | undefined {
  const folders = [
    ...foldersIn(scope.find("variables", "NU_PLUGIN_DIRS")?.constant),
    ...foldersIn(env.get("NU_PLUGIN_DIRS")),
    parentOf(launch.executable ?? Deno.execPath()),
  ];
  const paths = [file, ...folders.map((folder) => joinPath(folder, file))];
  return paths.map((path) => resolvePath(path, env)).find((path) => statOf(path)?.isFile) ??
    findExecutable(file, env);
}

export function locatePlugin(call: EngineCall, file: string, span?: Span): PluginIdentity {
  const filename = findFile(call, file);
  if (filename === undefined) {
    throw shellError("io::file_not_found", "File not found", {
      label: `there is no plugin at '${file}'`,
      span,
      help: "nook looks in the working directory, in NU_PLUGIN_DIRS and on the PATH.",
    });
  }
  const name = /^nu_plugin_(.+?)(?:\.[^.]*)?$/.exec(fileNameOf(filename))?.[1];
  if (name !== undefined) return { name, filename };
  throw shellError("error", "Plugin filename is invalid", {
    label: "the name of a plugin's file must start with `nu_plugin_`",
    span,
  });
}

/** Whether the user's word, a name or a path, means this plugin. */
export function isNamed(call: EngineCall, plugin: PluginIdentity, word: string): boolean {
  return plugin.name === word || plugin.filename === resolvePath(word, call.env) ||
    plugin.filename === findFile(call, word);
}

/** Starts the plugin afresh and asks what it offers. It is left running. */
export function describePlugin(call: EngineCall, identity: PluginIdentity): PluginRecord {
  const { name, filename, shell } = identity;
  const stamp = stampOf(filename);
  const plugin = Plugins.of(call).get(identity);
  return { name, filename, shell, stamp, ...plugin.describe(call) };
}

export function registryPath(call: EngineCall, given: string | undefined): string {
  const path = given === undefined
    ? call.engine.nu.get("plugin-path")
    : resolvePath(given, call.env);
  if (typeof path === "string") return path;
  throw shellError("error", "Plugin registry file not set", {
    label: "there is no home folder to keep it in",
    help: "Name a file with --plugin-config.",
  });
}

export function saveRecord(path: string, record: PluginRecord): void {
  updateRegistry(
    path,
    (records) => [...records.filter(({ name }) => name !== record.name), record],
  );
}

function warnOf(call: EngineCall, attempt: () => void): void {
  try {
    attempt();
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    writeStderr(reportError(error, call.sources));
  }
}

/**
 * Reads a changed plugin's signatures again. If that fails, the old ones are kept under the new
 * stamp, so that a broken plugin delays one start of the shell and not all of them.
 */
export function refreshed(call: EngineCall, old: PluginRecord, path: string): PluginRecord {
  let record: PluginRecord = { ...old, stamp: stampOf(old.filename) };
  warnOf(call, () => record = describePlugin(call, old));
  Plugins.of(call).get(old).stop();
  warnOf(call, () => saveRecord(path, record));
  return record;
}

/** What the keyword `plugin use` does, as the program is parsed. */
export function usePlugin(engine: Engine, word: string, registry: string | undefined): void {
  const call = engine.call();
  const path = registryPath(call, registry);
  if (registry !== undefined && statOf(path) === undefined) {
    throw new ShellError("nu::parser::file_not_found", "File not found", { label: path });
  }
  const record = readRegistry(path).find((each) => isNamed(call, each, word));
  if (record === undefined) {
    throw new ShellError("nu::parser::plugin_not_found", "Plugin not found", {
      label: `'${word}' is not in ${path}`,
      help: "`plugin use` acts before the script runs, so `plugin add` the plugin beforehand.",
    });
  }
  bringIntoScope(engine, hasChanged(record) ? refreshed(call, record, path) : record);
}
