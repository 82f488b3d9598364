/** Writes a file so that a failure on the way leaves what was there before. */
import { type Chunk, joinPath, parentOf, shellError, type Span } from "../../../protocol/mod.ts";
import { type FileStatus, linkStatOf, statOf, withPath } from "../../../system/files.ts";
import { chunksOf, writeAll } from "../../../system/stdio.ts";

/** Hands all of a file's content to `write`. */
export type Content = (write: (chunk: Chunk) => void) => void;

/** Names such as /dev/stdout stand for an open file, which renaming would not reach. */
const DESCRIPTOR = /^\/(?:dev\/(?:std\w+|fd\/\d+)|proc\/.*|sys\/.*)$/;

export function writeFile(path: string, append: boolean, content: Content, span: Span): void {
  const old = append ? undefined : statOf(path);
  const replaces = old?.isFile && !DESCRIPTOR.test(path);
  // Opening it also proves that the old file may be written, which a rename would not ask.
  using file = opened(path, { append, truncate: !append && !replaces }, span);
  const writeTo = (target: Deno.FsFile) =>
    content((chunk) => withPath(path, span, () => writeAll(target, chunk)));
  if (!replaces) return writeTo(file);

  const isLink = linkStatOf(path)?.isSymlink;
  const real = isLink ? withPath(path, span, () => Deno.realPathSync(path)) : path;
  using draft = withPath(path, span, () => new Draft(real));
  writeTo(draft.file);
  if (!draft.takeOver(old)) withPath(path, span, () => overwrite(file, draft.file));
}

function opened(path: string, how: { append: boolean; truncate: boolean }, span: Span) {
  try {
    return withPath(path, span, () => Deno.openSync(path, { write: true, create: true, ...how }));
  } catch (error) {
    if (statOf(parentOf(path)) !== undefined) throw error;
    throw shellError("io::directory_not_found", "Directory not found", {
      label: `there is no folder ${parentOf(path)}`,
      span,
    });
  }
}

/** An empty private file, in the same folder as its target if that allows one. */
class Draft implements Disposable {
  readonly file: Deno.FsFile;
  readonly #path: string;
  #isBeside = true;
  #isInPlace = false;

  constructor(private readonly target: string) {
    const options = { read: true, write: true, createNew: true, mode: 0o600 };
    this.#path = joinPath(parentOf(target), `.nook-save-${crypto.randomUUID()}`);
    try {
      this.file = Deno.openSync(this.#path, options);
    } catch {
      this.#isBeside = false;
      this.#path = Deno.makeTempFileSync();
      this.file = Deno.openSync(this.#path, { read: true, write: true });
    }
  }

  /** Takes the old file's owner, mode and name, and says whether the system let it. */
  takeOver(old: FileStatus): boolean {
    // A rename would part the file from its other hard links.
    if (!this.#isBeside || (old.nlink ?? 1) > 1) return false;
    try {
      if (Deno.build.os !== "windows") {
        const own = statOf(this.#path);
        if (own?.uid !== old.uid || own.gid !== old.gid) {
          Deno.chownSync(this.#path, old.uid, old.gid);
        }
        Deno.chmodSync(this.#path, old.mode! & 0o7777);
      }
      Deno.renameSync(this.#path, this.target);
      return this.#isInPlace = true;
    } catch {
      return false;
    }
  }

  [Symbol.dispose](): void {
    this.file.close();
    if (!this.#isInPlace && statOf(this.#path) !== undefined) Deno.removeSync(this.#path);
  }
}

/** The part past the old end goes first, so that a full disk is met before any old byte is lost. */
function overwrite(file: Deno.FsFile, draft: Deno.FsFile): void {
  const oldSize = file.statSync().size;
  const copyFrom = (offset: number) => {
    for (const each of [file, draft]) each.seekSync(offset, Deno.SeekMode.Start);
    for (const chunk of chunksOf(draft)) writeAll(file, chunk);
  };
  try {
    copyFrom(oldSize);
  } catch (error) {
    file.truncateSync(oldSize);
    throw error;
  }
  copyFrom(0);
  file.truncateSync(draft.statSync().size);
}
