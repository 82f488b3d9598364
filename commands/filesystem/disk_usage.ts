/** Adds up the sizes of what is in a folder. */
import { joinPath } from "../../protocol/mod.ts";
import { entriesOf, type FileStatus, leadsOnward, linkStatOf, statOf } from "../../system/files.ts";

export interface UsageOptions {
  readonly followsLinks?: boolean;
  readonly maxDepth?: number;
  readonly minSize?: number;
  /** Files whose whole path matches are left out. */
  readonly exclude?: RegExp;
  /** Keeps each folder's contents, and not only its totals. */
  readonly itemizes?: boolean;
}

export interface Usage {
  readonly path: string;
  apparent: number;
  physical: number;
  readonly folders: Usage[];
  readonly files: Usage[];
}

const BLOCK_BYTES = 512;

export function usageOf(path: string, info: FileStatus, options: UsageOptions, depth = 0) {
  const physical = info.blocks === null ? info.size : info.blocks * BLOCK_BYTES;
  const usage: Usage = { path, apparent: info.size, physical, folders: [], files: [] };
  if (!info.isDirectory) return usage;
  const base = joinPath(path, "");
  for (const { name, isSymlink } of entriesOf(path)) {
    const inner = base + name;
    const target = isSymlink && options.followsLinks ? statOf(inner) : undefined;
    const found = target && (!target.isDirectory || leadsOnward(inner))
      ? target
      : linkStatOf(inner);
    if (found === undefined) continue;
    const isLeftOut = found.isDirectory
      ? depth >= (options.maxDepth ?? Infinity)
      : found.size < (options.minSize ?? 0) || options.exclude?.test(inner);
    if (isLeftOut) continue;
    const part = usageOf(inner, found, options, depth + 1);
    usage.apparent += part.apparent;
    usage.physical += part.physical;
    if (options.itemizes) (found.isDirectory ? usage.folders : usage.files).push(part);
  }
  return usage;
}
