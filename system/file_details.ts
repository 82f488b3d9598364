/** A file's metadata with its times to the nanosecond, which Deno's own calls round away. */
import { FILE, FOLDER, LINK, TYPE_BITS } from "./files.ts";
import { cString, errnoCell, IS_MAC, libc, osError } from "./libc.ts";
import { linuxFiles, TIMES } from "./linux_files.ts";

/** Times are nanoseconds since 1970. Null stands for what the platform doesn't keep. */
export interface FileDetails {
  /** With the bits for the type of file. */
  readonly mode: number;
  readonly size: number;
  readonly links: number | null;
  readonly inode: bigint | null;
  readonly user: number | null;
  readonly group: number | null;
  readonly created: bigint | null;
  readonly accessed: bigint | null;
  readonly modified: bigint | null;
}

const posix = libc({
  utimensat: { parameters: ["i32", "buffer", "buffer", "i32"], result: "i32" },
});
const [AT_CWD, AT_NOFOLLOW] = IS_MAC ? [-2, 0x20] : [-100, 0x100];
const [TIME_NOW, TIME_OMIT] = IS_MAC ? [-1n, -2n] : [2n ** 30n - 1n, 2n ** 30n - 2n];
const NANOS = 1_000_000_000n;
const TYPES: Readonly<Record<number, string>> = {
  [FILE]: "file",
  [FOLDER]: "dir",
  [LINK]: "symlink",
  0o010000: "pipe",
  0o020000: "char device",
  0o060000: "block device",
  0o140000: "socket",
};
const RIGHTS = ["---", "--x", "-w-", "-wx", "r--", "r-x", "rw-", "rwx"];

export function typeOfMode(mode: number): string {
  return TYPES[mode & TYPE_BITS] ?? "unknown";
}

/** As in `rwxr-xr--`. */
export function permissionsText(mode: number): string {
  return RIGHTS[mode >> 6 & 7]! + RIGHTS[mode >> 3 & 7]! + RIGHTS[mode & 7]!;
}

/** Throws as `Deno.statSync` does. */
export function detailsOf(path: string, followsLink = false): FileDetails {
  const record = linuxFiles()?.stat(path, followsLink);
  if (record === undefined) {
    return fromInfo(followsLink ? Deno.statSync(path) : Deno.lstatSync(path));
  }
  return {
    mode: record.mode,
    size: record.size,
    links: record.links,
    inode: record.inode,
    user: record.user,
    group: record.group,
    created: record.hasCreationTime ? record.nanos(TIMES.created) : null,
    accessed: record.nanos(TIMES.accessed),
    modified: record.nanos(TIMES.modified),
  };
}

/** Part of `detailsOf`, for listings of many files, in which making the other times would count. */
export function briefDetailsOf(path: string): Pick<FileDetails, "mode" | "size" | "modified"> {
  const record = linuxFiles()?.stat(path, false);
  if (record === undefined) return detailsOf(path);
  return { mode: record.mode, size: record.size, modified: record.nanos(TIMES.modified) };
}

function fromInfo(info: Deno.FileInfo): FileDetails {
  const time = (date: Date | null) => date && BigInt(date.getTime()) * 1_000_000n;
  return {
    mode: info.mode ?? (info.isSymlink ? LINK : info.isDirectory ? FOLDER : FILE) | 0o666,
    size: info.size,
    links: info.nlink,
    inode: info.ino === null ? null : BigInt.asIntN(64, BigInt(info.ino)),
    user: info.uid,
    group: info.gid,
    created: time(info.birthtime),
    accessed: time(info.atime),
    modified: time(info.mtime),
  };
}

/** Null leaves a time as it is. Setting both to `now` takes only the right to write the file. */
export type NewTime = bigint | "now" | null;

export function setTimes(path: string, accessed: NewTime, modified: NewTime, followsLink = true) {
  const c = posix();
  if (c === undefined || path.includes("\0")) {
    const old = Deno.statSync(path);
    const date = (time: NewTime, kept: Date | null) =>
      typeof time === "bigint" ? new Date(Number(time / 1_000_000n)) : !time && kept || new Date();
    return Deno.utimeSync(path, date(accessed, old.atime), date(modified, old.mtime));
  }
  const times = new BigInt64Array([accessed, modified].flatMap((time) => {
    if (typeof time !== "bigint") return [0n, time === "now" ? TIME_NOW : TIME_OMIT];
    const nanos = (time % NANOS + NANOS) % NANOS;
    return [(time - nanos) / NANOS, nanos];
  }));
  const errno = errnoCell();
  if (c.utimensat(AT_CWD, cString(path), times, followsLink ? 0 : AT_NOFOLLOW) !== 0) {
    throw osError(errno[0]!);
  }
}
