/** The file in which `plugin add` keeps each plugin's place and signatures. */
import { parentOf, shellError } from "../../protocol/mod.ts";
import type { CommandDescription } from "../../protocol/wire/signature.ts";
import { statOf, withPath } from "../../system/files.ts";

const FORMAT = 1;

export interface PluginIdentity {
  readonly name: string;
  readonly filename: string;
  /** The interpreter that runs it, if the user named one. */
  readonly shell?: string;
}

export interface PluginRecord extends PluginIdentity {
  readonly version?: string;
  /** The release of the protocol that it last spoke. */
  readonly protocol: string;
  /** What `stampOf` gave when the signatures were read. */
  readonly stamp?: string;
  readonly commands: readonly CommandDescription[];
}

/** Changes whenever the file does; `undefined` if it is gone. */
export function stampOf(filename: string): string | undefined {
  const stat = statOf(filename);
  return stat && `${stat.size}:${stat.mtime?.getTime()}:${stat.ctime?.getTime()}`;
}

export function hasChanged({ filename, stamp }: PluginRecord): boolean {
  return (stampOf(filename) ?? stamp) !== stamp;
}

function isRecord(record: Partial<PluginRecord> | null): boolean {
  return [record?.name, record?.filename, record?.protocol].every((it) => typeof it === "string") &&
    Array.isArray(record?.commands) &&
    record.commands.every((it) => typeof it?.name === "string" && it.signature instanceof Object);
}

/** A file that is absent or empty lists no plugins. */
export function readRegistry(path: string): PluginRecord[] {
  if (statOf(path) === undefined) return [];
  const text = withPath(path, undefined, () => Deno.readTextFileSync(path));
  if (text === "") return [];
  let content: { format?: number; plugins?: PluginRecord[] } | null = null;
  try {
    content = JSON.parse(text);
  } catch {
    // Reported below, as any other foreign content is.
  }
  const plugins = content?.plugins;
  if (content?.format === FORMAT && Array.isArray(plugins) && plugins.every(isRecord)) {
    return plugins;
  }
  const isNewer = (content?.format ?? 0) > FORMAT;
  throw shellError("plugin_registry_data_invalid", "The plugin registry can't be read.", {
    label: `${path} ${isNewer ? "is from a newer nook" : "is not a plugin registry of nook's"}`,
    help: "nook can't share Nushell's registry. Name another file, or remove this one, and " +
      "`plugin add` each plugin.",
  });
}

/** Changes the file in one step, under a lock, so that shells running at once lose nothing. */
export function updateRegistry(
  path: string,
  change: (records: PluginRecord[]) => readonly PluginRecord[],
): void {
  withPath(path, undefined, () => {
    Deno.mkdirSync(parentOf(path), { recursive: true });
    using _locked = lock(path);
    const target = statOf(path) === undefined ? path : Deno.realPathSync(path);
    const plugins = change(readRegistry(path)).toSorted((a, b) => a.name < b.name ? -1 : 1);
    Deno.writeTextFileSync(`${target}.new`, `${JSON.stringify({ format: FORMAT, plugins })}\n`);
    Deno.renameSync(`${target}.new`, target);
  });
}

/** Locks a file beside the registry, since the registry itself is replaced. */
function lock(path: string): Deno.FsFile {
  const file = Deno.openSync(`${path}.lock`, { create: true, write: true });
  file.lockSync(true);
  return file;
}
