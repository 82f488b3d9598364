/** Blocking file access, with failures as shell errors. Every path here is absolute. */
import {
  ByteStream,
  checkInterrupt,
  parentOf,
  ShellError,
  shellError,
  type Span,
} from "../protocol/mod.ts";
import { chunksOf } from "./stdio.ts";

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

/** `undefined` if there is nothing at the path. Follows links. */
export function statOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

/** `statOf`, but of a link itself. */
export function linkStatOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.lstatSync(path);
  } catch {
    return undefined;
  }
}

/** A folder's entries, sorted by name. */
export function readFolder(path: string, span?: Span): Deno.DirEntry[] {
  checkInterrupt();
  const entries = withPath(path, span, () => [...Deno.readDirSync(path)]);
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

export function isSameFile(a: Deno.FileInfo | undefined, b: Deno.FileInfo | undefined): boolean {
  return a !== undefined && b !== undefined && a.ino !== null && a.ino === b.ino && a.dev === b.dev;
}

/** Whether a link leads to a folder that is not already on the way to it. */
export function leadsOnward(link: string): boolean {
  const target = statOf(link);
  return target !== undefined && target.isDirectory && !isInside(parentOf(link), target);
}

/** Whether the folder is the path itself or one of those that the path names on its way. */
export function isInside(path: string, folder: Deno.FileInfo): boolean {
  for (; !isSameFile(statOf(path), folder); path = parentOf(path)) {
    if (parentOf(path) === path) return false;
  }
  return true;
}

export function notFound(path: string, span?: Span): ShellError {
  return shellError("io::not_found", "Not found", { label: `'${path}' does not exist`, span });
}

export function readFileStream(path: string, span?: Span): ByteStream {
  const file = withPath(path, span, () => Deno.openSync(path));
  let isOpen = true;
  const close = () => {
    if (isOpen) file.close();
    isOpen = false;
  };
  const readSync = (buffer: Uint8Array) => withPath(path, span, () => file.readSync(buffer));
  const stream = ByteStream.from("unknown", chunksOf({ readSync }), { close });
  stream.metadata = { source: path };
  return stream;
}
