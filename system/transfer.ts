/** Copying and moving files and folders. Failures are shell errors; every path is absolute. */
import {
  checkInterrupt,
  joinPath,
  parentOf,
  type ShellError,
  shellError,
} from "../protocol/mod.ts";
import { detailsOf, setTimes } from "./file_details.ts";
import {
  type FileStatus,
  isInside,
  isSameFile,
  linkStatOf,
  readFolder,
  requireStat,
  statOf,
  withPath,
} from "./files.ts";
import { chunksOf, writeAll } from "./stdio.ts";

export type Attribute = "mode" | "ownership" | "timestamps" | "links";

export interface CopyOptions {
  readonly preserve: readonly Attribute[];
  /** Copies what a link leads to, rather than the link. */
  readonly followsLinks?: boolean;
  /** Removes a file that can't be opened for writing, and tries again. */
  readonly force?: boolean;
  /** Asked before a file is overwritten. */
  readonly mayReplace?: (from: string, to: string) => boolean;
  readonly onCopied?: (from: string, to: string) => void;
  readonly onProgress?: (from: string, done: number, total: number) => void;
}

const WINDOWS = Deno.build.os === "windows";
const WORTH_A_CHMOD_BYTES = 1024 * 1024;
const UNWATCHED_BYTES = 64 * 1024 * 1024;

export function refusal(why: string, help?: string): ShellError {
  return shellError("error", why, { label: "nothing was overwritten", help });
}

/** Refuses what would destroy the source or a folder, or never end. */
export function checkTransfer(from: string, source: FileStatus, to: string): void {
  const existing = linkStatOf(to);
  const isSame = existing !== undefined && (isSameFile(source, existing) ||
    (source.isSymlink ? isSameFile(statOf(from), existing) : isSameFile(source, statOf(to))));
  if (isSame) throw refusal(`'${from}' and '${to}' are the same file`);
  if (source.isDirectory && isInside(to, source)) {
    throw refusal(`Can't put the directory '${from}' into itself, at '${to}'`);
  }
  if (source.isDirectory && existing !== undefined && !statOf(to)?.isDirectory) {
    throw refusal(`Can't overwrite non-directory '${to}' with directory '${from}'`);
  }
  if (!source.isDirectory && existing?.isDirectory) {
    throw refusal(`Can't overwrite directory '${to}' with non-directory '${from}'`);
  }
}

export class Copier {
  /** The first copy of each file that has several names. */
  readonly #copies = new Map<string, string>();

  constructor(private readonly options: CopyOptions) {}

  /** A folder is merged into one that is already there. */
  copy(from: string, to: string): void {
    this.#copy(from, to, false);
  }

  /** In a folder that was just made nothing can be in the way, and looking is most of the cost. */
  #copy(from: string, to: string, isInNewFolder: boolean): void {
    checkInterrupt();
    const source = requireStat(from, this.options.followsLinks ?? false);
    const exists = !isInNewFolder && linkStatOf(to) !== undefined;
    if (exists && !source.isDirectory && this.options.mayReplace?.(from, to) === false) return;
    if (!isInNewFolder) checkTransfer(from, source, to);
    const times = this.#keeps("timestamps") && detailsOf(from, this.options.followsLinks);
    withPath(to, undefined, () => {
      if (source.isDirectory) {
        if (!exists) Deno.mkdirSync(to, { mode: (source.mode ?? 0o777) | 0o700 });
      } else this.#copyEntry(from, source, to, exists);
    });
    this.options.onCopied?.(from, to);
    if (source.isDirectory) {
      for (const { name } of readFolder(from)) {
        this.#copy(joinPath(from, name), joinPath(to, name), !exists);
      }
    }
    withPath(to, undefined, () => {
      if (!source.isSymlink && !WINDOWS) this.#copyRights(source, to, !exists);
      if (times) setTimes(to, times.accessed, times.modified, !source.isSymlink);
    });
  }

  #keeps(attribute: Attribute): boolean {
    return this.options.preserve.includes(attribute);
  }

  #copyEntry(from: string, source: FileStatus, to: string, exists: boolean): void {
    const isShared = this.#keeps("links") && source.nlink! > 1;
    const first = isShared ? this.#copies.getOrInsert(`${source.dev}:${source.ino}`, to) : to;
    if (source.isSymlink || first !== to) {
      if (exists) Deno.removeSync(to);
      if (first !== to) return Deno.linkSync(first, to);
      const type = statOf(from)?.isDirectory ? "dir" : "file";
      return Deno.symlinkSync(Deno.readLinkSync(from), to, { type });
    }
    if (!source.isFile && !this.options.followsLinks) {
      throw refusal(`Can't copy '${from}', which is a device, pipe or socket`);
    }
    if (exists && statOf(to) === undefined) {
      throw refusal(`Won't write through the dangling symlink '${to}'`);
    }
    // The system's copy is the fastest, but can't be watched or interrupted, and sets the mode.
    const least = this.#keeps("mode") ? 1 : WORTH_A_CHMOD_BYTES;
    if (source.isFile && !exists && source.size >= least && source.size < UNWATCHED_BYTES) {
      Deno.copyFileSync(from, to);
      if (!this.#keeps("mode") && !WINDOWS) {
        Deno.chmodSync(to, source.mode! & 0o777 & ~Deno.umask());
      }
      return;
    }
    using input = withPath(from, undefined, () => Deno.openSync(from));
    using output = this.#create(to, (source.mode ?? 0o666) & 0o777);
    let done = 0;
    for (const chunk of chunksOf(input)) {
      checkInterrupt();
      writeAll(output, chunk);
      this.options.onProgress?.(from, done += chunk.length, source.size);
    }
  }

  #create(path: string, mode: number): Deno.FsFile {
    const open = () => Deno.openSync(path, { write: true, create: true, truncate: true, mode });
    try {
      return open();
    } catch (error) {
      if (!this.options.force || linkStatOf(path) === undefined) throw error;
      Deno.removeSync(path);
      return open();
    }
  }

  #copyRights(source: FileStatus, to: string, isNew: boolean): void {
    if (!this.#keeps("mode") && isNew && source.isDirectory && ~source.mode! & 0o700) {
      // The folder was opened to its owner only so that it could be filled.
      Deno.chmodSync(to, requireStat(to, true).mode! & (source.mode! | 0o7077) & 0o7777);
    }
    if (!this.#keeps("mode") && !this.#keeps("ownership")) return;
    // A device such as /dev/null was only written to, and is not the copy.
    const copy = requireStat(to, true);
    if (!copy.isFile && !copy.isDirectory) return;
    try {
      if (this.#keeps("ownership")) Deno.chownSync(to, source.uid, source.gid);
    } catch (error) {
      // Only root may give a file away.
      if (!(error instanceof Deno.errors.PermissionDenied)) throw error;
    }
    // A change of owner clears the set-id bits.
    const isRight = copy.mode === source.mode && !this.#keeps("ownership");
    if (this.#keeps("mode") && !isRight) Deno.chmodSync(to, source.mode! & 0o7777);
  }
}

const CROSS_DEVICE = WINDOWS ? "(os error 17)" : "(os error 18)";

/** Renames; across devices, copies beside the target first, so that a failure loses nothing. */
export function move(from: string, to: string, onProgress?: CopyOptions["onProgress"]): void {
  withPath(to, undefined, () => {
    try {
      return Deno.renameSync(from, to);
    } catch (error) {
      if (!(error as Error).message.includes(CROSS_DEVICE)) throw error;
    }
    const partial = joinPath(parentOf(to), `.nook-${crypto.randomUUID()}`);
    const copied: string[] = [];
    const preserve = ["mode", "ownership", "timestamps", "links"] as const;
    try {
      new Copier({ preserve, onProgress, onCopied: (path) => copied.push(path) })
        .copy(from, partial);
      Deno.renameSync(partial, to);
    } finally {
      if (linkStatOf(partial) !== undefined) Deno.removeSync(partial, { recursive: true });
    }
    // One by one, so that a file made meanwhile is not removed uncopied.
    for (const path of copied.reverse()) withPath(path, undefined, () => Deno.removeSync(path));
  });
}
