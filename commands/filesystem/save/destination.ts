/** Writes a file so that a failure on the way leaves what was there before. */
import { type Chunk, joinPath, parentOf, type Span } from "../../../protocol/mod.ts";
import { statOf, withPath } from "../../../system/files.ts";
import { chunksOf, writeAll } from "../../../system/stdio.ts";

/** Hands all of a file's content to `write`. */
export type Content = (write: (chunk: Chunk) => void) => void;

/** Names such as /dev/stdout stand for an open file, which renaming would not reach. */
const DESCRIPTOR = /^\/(?:dev\/(?:std\w+|fd\/\d+)|proc\/.*|sys\/.*)$/;

export function writeFile(path: string, append: boolean, content: Content, span: Span): void {
  const old = append ? undefined : statOf(path);
  const replaces = old?.isFile && !DESCRIPTOR.test(path);
  const options = { write: true, create: true, append, truncate: !append && !replaces };
  // Opening it also proves that the old file may be written, which a rename would not ask.
  using file = withPath(path, span, () => Deno.openSync(path, options));
  const writeTo = (target: Deno.FsFile) =>
    content((chunk) => withPath(path, span, () => writeAll(target, chunk)));
  if (!replaces) return writeTo(file);

  const real = withPath(path, span, () => Deno.realPathSync(path));
  const beside = draftBeside(real);
  const draftPath = beside ?? withPath(path, span, () => Deno.makeTempFileSync());
  try {
    using draft = Deno.openSync(draftPath, { read: true, write: true });
    writeTo(draft);
    // A rename would part the file from its other hard links.
    if (beside !== undefined && (old.nlink ?? 1) <= 1 && takeOver(beside, real, old)) return;
    withPath(path, span, () => overwrite(file, draft));
  } finally {
    if (statOf(draftPath) !== undefined) Deno.removeSync(draftPath);
  }
}

/** An empty private file in the same folder; `undefined` if the folder allows none. */
function draftBeside(path: string): string | undefined {
  const draft = joinPath(parentOf(path), `.nook-save-${crypto.randomUUID()}`);
  try {
    Deno.openSync(draft, { write: true, createNew: true, mode: 0o600 }).close();
    return draft;
  } catch {
    return undefined;
  }
}

/** Gives the draft the old file's owner, mode and name, and says whether the system let it. */
function takeOver(draft: string, path: string, old: Deno.FileInfo): boolean {
  try {
    if (Deno.build.os !== "windows") {
      Deno.chownSync(draft, old.uid, old.gid);
      Deno.chmodSync(draft, old.mode! & 0o7777);
    }
    Deno.renameSync(draft, path);
    return true;
  } catch {
    return false;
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
