/** A file's metadata with its times to the nanosecond, which Deno's own calls round away. */
import { statOf } from "./files.ts";
import { cString, errnoCell, IS_MAC, libc, osError } from "./libc.ts";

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

const linux = libc({
  statx: { parameters: ["i32", "buffer", "i32", "u32", "buffer"], result: "i32" },
});
const posix = libc({
  access: { parameters: ["buffer", "i32"], result: "i32" },
  utimensat: { parameters: ["i32", "buffer", "buffer", "i32"], result: "i32" },
});
const [AT_CWD, AT_NOFOLLOW] = IS_MAC ? [-2, 0x20] : [-100, 0x100];
const [TIME_NOW, TIME_OMIT] = IS_MAC ? [-1n, -2n] : [2n ** 30n - 1n, 2n ** 30n - 2n];
const [STATX_BASIC, STATX_BTIME] = [0x7ff, 0x800];
const NANOS = 1_000_000_000n;
const [FILE, FOLDER, LINK] = [0o100000, 0o040000, 0o120000];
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
  return TYPES[mode & 0o170000] ?? "unknown";
}

/** As in `rwxr-xr--`. */
export function permissionsText(mode: number): string {
  return RIGHTS[mode >> 6 & 7]! + RIGHTS[mode >> 3 & 7]! + RIGHTS[mode & 7]!;
}

const LONGEST_PATH = 4096;
const encoder = new TextEncoder();
let scratch: { readonly path: Uint8Array<ArrayBuffer>; readonly view: DataView<ArrayBuffer> };

/** Linux's own record of the file, good until the next call; `undefined` on any failure. */
function statx(path: string, followsLink: boolean): DataView | undefined {
  scratch ??= { path: new Uint8Array(LONGEST_PATH + 1), view: new DataView(new ArrayBuffer(256)) };
  const { read, written } = encoder.encodeInto(path, scratch.path);
  if (read < path.length || written > LONGEST_PATH || path.includes("\0")) return undefined;
  scratch.path[written] = 0;
  const flags = followsLink ? 0 : AT_NOFOLLOW;
  const result = linux()?.statx(
    AT_CWD,
    scratch.path,
    flags,
    STATX_BASIC | STATX_BTIME,
    scratch.view,
  );
  return result === 0 ? scratch.view : undefined;
}

/** Whether the path leads to anything. Deno's own call throws to say no, which takes ten times as long. */
export function exists(path: string): boolean {
  const c = posix();
  if (c === undefined || path.includes("\0")) return statOf(path) !== undefined;
  return c.access(cString(path), 0) === 0;
}

/** Throws as `Deno.statSync` does. */
export function detailsOf(path: string, followsLink = false): FileDetails {
  const view = statx(path, followsLink);
  if (view === undefined) return fromInfo(followsLink ? Deno.statSync(path) : Deno.lstatSync(path));
  const time = (at: number) =>
    view.getBigInt64(at, true) * NANOS + BigInt(view.getUint32(at + 8, true));
  return {
    links: view.getUint32(16, true),
    user: view.getUint32(20, true),
    group: view.getUint32(24, true),
    mode: view.getUint16(28, true),
    inode: view.getBigInt64(32, true),
    size: Number(view.getBigUint64(40, true)),
    accessed: time(64),
    created: view.getUint32(0, true) & STATX_BTIME ? time(80) : null,
    modified: time(112),
  };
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
