/** Blocking file access, with failures as shell errors. Every path here is absolute. */
import {
  ByteStream,
  checkInterrupt,
  type Environment,
  parentOf,
  resolvePath,
  ShellError,
  shellError,
  type Span,
} from "../protocol/mod.ts";
import { linuxFiles, type Statx, TIMES } from "./linux_files.ts";
import { readChunk } from "./stdio.ts";

const KINDS: Readonly<Record<string, readonly [code: string, message: string]>> = {
  NotFound: ["file_not_found", "File not found"],
  PermissionDenied: ["permission_denied", "Permission denied"],
  AlreadyExists: ["already_exists", "Already exists"],
  IsADirectory: ["is_a_directory", "Is a directory"],
  NotADirectory: ["not_a_directory", "Not a directory"],
};

/** Runs a file operation, and turns its failure into an error that names the path. */
export function withPath<T>(path: string, span: Span | undefined, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    if (!(error instanceof Error) || error instanceof ShellError) throw error;
    if (!error.message.includes("(os error ") && !Object.hasOwn(KINDS, error.name)) throw error;
    const reason = error.message.replace(/ \(os error .*/s, "");
    const [code, message] = KINDS[error.name] ?? ["other", reason];
    throw shellError(`io::${code}`, message, { label: `${path}: ${reason}`, span });
  }
}

export type FileStatus = Pick<
  Deno.FileInfo,
  | "isFile"
  | "isDirectory"
  | "isSymlink"
  | "mode"
  | "size"
  | "blocks"
  | "dev"
  | "ino"
  | "nlink"
  | "uid"
  | "gid"
  | "mtime"
  | "ctime"
>;

/** The bits of a mode that give the type of file, and their commonest values. */
export const [TYPE_BITS, FILE, FOLDER, LINK] = [0o170000, 0o100000, 0o040000, 0o120000];

/** Binding Linux's calls takes a millisecond, which a program that looks at few files is spared. */
let slowLooksLeft = 24;

function fastFiles() {
  return slowLooksLeft > 0 ? void slowLooksLeft-- : linuxFiles();
}

function look(path: string, followsLink: boolean): FileStatus | undefined {
  const kernel = fastFiles();
  if (kernel !== undefined) {
    const record = kernel.stat(path, followsLink);
    return record && statusFrom(record);
  }
  try {
    return followsLink ? Deno.statSync(path) : Deno.lstatSync(path);
  } catch {
    return undefined;
  }
}

function statusFrom(record: Statx): FileStatus {
  const { mode } = record;
  return {
    isFile: (mode & TYPE_BITS) === FILE,
    isDirectory: (mode & TYPE_BITS) === FOLDER,
    isSymlink: (mode & TYPE_BITS) === LINK,
    mode,
    size: record.size,
    blocks: record.blocks,
    dev: record.device,
    ino: record.roughInode,
    nlink: record.links,
    uid: record.user,
    gid: record.group,
    mtime: record.date(TIMES.modified),
    ctime: record.date(TIMES.changed),
  };
}

/** `undefined` if there is nothing at the path. Follows links. */
export function statOf(path: string): FileStatus | undefined {
  return look(path, true);
}

/** `statOf`, but of a link itself. */
export function linkStatOf(path: string): FileStatus | undefined {
  return look(path, false);
}

/** `statOf` or `linkStatOf`, with an error that says why there is nothing to give. */
export function requireStat(path: string, followsLink: boolean, span?: Span): FileStatus {
  return look(path, followsLink) ??
    withPath(path, span, () => followsLink ? Deno.statSync(path) : Deno.lstatSync(path));
}

/** A folder's entries, sorted by name. */
export function readFolder(path: string, span?: Span): Deno.DirEntry[] {
  checkInterrupt();
  const entries = fastFiles()?.entries(path) ??
    withPath(path, span, () => [...Deno.readDirSync(path)]);
  return entries.sort((a, b) => a.name < b.name ? -1 : 1);
}

/** `readFolder` for a search, to which a folder that can't be read is empty. */
export function entriesOf(path: string): Deno.DirEntry[] {
  try {
    return readFolder(path);
  } catch (thrown) {
    if (thrown instanceof ShellError) return [];
    throw thrown;
  }
}

/** Whether text only looks like a pattern: its wildcards are in names that exist, as in `x[1]/a`. */
export function namesOnePath(text: string, env: Environment): boolean {
  const wild = /^.*[*?[][^/]*/s.exec(text)?.[0];
  return wild !== undefined && linkStatOf(resolvePath(wild, env)) !== undefined;
}

export function isSameFile(a: FileStatus | undefined, b: FileStatus | undefined): boolean {
  return a !== undefined && b !== undefined && a.ino !== null && a.ino === b.ino && a.dev === b.dev;
}

/** Whether a link leads to a folder that is not already on the way to it. */
export function leadsOnward(link: string): boolean {
  const target = statOf(link);
  return target !== undefined && target.isDirectory && !isInside(parentOf(link), target);
}

/** Whether the folder is the path itself or one of those that the path names on its way. */
export function isInside(path: string, folder: FileStatus): boolean {
  for (; !isSameFile(statOf(path), folder); path = parentOf(path)) {
    if (parentOf(path) === path) return false;
  }
  return true;
}

export function notFound(path: string, span?: Span): ShellError {
  return shellError("io::not_found", "Not found", { label: `'${path}' does not exist`, span });
}

export function readFileStream(path: string, span?: Span): FileStream {
  return new FileStream(path, span);
}

/** A smaller file goes through a pipe as quickly. */
const HANDED_OVER_BYTES = 1024 * 1024;

class FileStream extends ByteStream {
  #file: Deno.FsFile | undefined;
  #ahead: Uint8Array | undefined;
  #isUnread = true;

  constructor(private readonly path: string, private readonly pathSpan: Span | undefined) {
    super("unknown");
    this.#file = withPath(path, pathSpan, () => Deno.openSync(path));
    this.metadata = { source: path };
  }

  /** The next chunk, which is still to be pulled. */
  peek(): Uint8Array | undefined {
    const isUnread = this.#isUnread;
    this.#ahead = this.pull();
    this.#isUnread = isUnread;
    return this.#ahead;
  }

  override handOver() {
    const opened = this.#isUnread ? this.#file?.statSync() : undefined;
    const isLarge = opened !== undefined && opened.isFile && opened.size >= HANDED_OVER_BYTES;
    // Paths such as /dev/stdin would mean something else to a child.
    if (!isLarge || /^\/(?:dev|proc)\//.test(this.path)) return undefined;
    if (!isSameFile(opened, statOf(this.path))) return undefined;
    this.close();
    return { path: this.path };
  }

  pull(): Uint8Array | undefined {
    const [file, ahead] = [this.#file, this.#ahead];
    this.#ahead = undefined;
    this.#isUnread = false;
    if (file === undefined || ahead !== undefined) return ahead;
    checkInterrupt();
    return withPath(this.path, this.pathSpan ?? this.span, () => readChunk(file));
  }

  close(): void {
    this.#file?.close();
    this.#file = undefined;
  }
}
