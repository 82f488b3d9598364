/**
 * Linux's own calls for looking at files, which take a fraction of the time of Deno's and don't throw
 * to say that nothing is there.
 */
import { libc } from "./libc.ts";

const bind = libc({
  statx: { parameters: ["i32", "buffer", "i32", "u32", "buffer"], result: "i32" },
  open: { parameters: ["buffer", "i32"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
  getdents64: { parameters: ["i32", "buffer", "u32"], result: "i32" },
});

const [AT_CWD, AT_NOFOLLOW, STATX_BASIC, STATX_BTIME] = [-100, 0x100, 0x7ff, 0x800];
const [O_NONBLOCK, O_CLOEXEC] = [0x800, 0x80000];
const [DT_UNKNOWN, DT_DIR, DT_REG, DT_LNK] = [0, 4, 8, 10];
/** Where the fields of a `linux_dirent64` are. */
const [ENTRY_LENGTH, ENTRY_TYPE, ENTRY_NAME] = [16, 18, 19];
const LONGEST_PATH = 4096;
const LISTING_BYTES = 32 * 1024;

/** A `struct statx`. */
export class Statx {
  readonly words = new Uint32Array(64);

  get links(): number {
    return this.words[4]!;
  }

  get user(): number {
    return this.words[5]!;
  }

  get group(): number {
    return this.words[6]!;
  }

  get mode(): number {
    return this.words[7]! & 0xffff;
  }

  get inode(): bigint {
    return BigInt.asIntN(64, BigInt(this.words[9]!) << 32n | BigInt(this.words[8]!));
  }

  /** The inode, rounded as Deno rounds it. */
  get roughInode(): number {
    return this.#long(8);
  }

  get size(): number {
    return this.#long(10);
  }

  get blocks(): number {
    return this.#long(12);
  }

  /** Packed as `makedev` does. */
  get device(): number {
    const major = this.words[34]!;
    const minor = this.words[35]!;
    return (minor & 0xff) + (major & 0xfff) * 2 ** 8 + (minor >>> 8) * 2 ** 20 +
      (major >>> 12) * 2 ** 44;
  }

  get hasCreationTime(): boolean {
    return (this.words[0]! & STATX_BTIME) !== 0;
  }

  nanos(time: Time): bigint {
    return BigInt(this.#seconds(time)) * 1_000_000_000n + BigInt(this.words[time + 2]!);
  }

  /** To the millisecond, but the time of change to the second, as Deno gives them. */
  date(time: Time): Date {
    const millis = time === TIMES.changed ? 0 : Math.floor(this.words[time + 2]! / 1e6);
    return new Date(this.#seconds(time) * 1000 + millis);
  }

  #seconds(at: number): number {
    return this.words[at]! + (this.words[at + 1]! | 0) * 2 ** 32;
  }

  #long(at: number): number {
    const high = this.words[at + 1]!;
    return high === 0 ? this.words[at]! : this.words[at]! + high * 2 ** 32;
  }
}

/** The word of a `Statx` at which each time starts. */
export const TIMES = { accessed: 16, created: 20, changed: 24, modified: 28 } as const;
type Time = typeof TIMES[keyof typeof TIMES];

class Kernel {
  readonly #encoder = new TextEncoder();
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  readonly #path = new Uint8Array(LONGEST_PATH + 1);
  readonly #listing = new Uint8Array(LISTING_BYTES);
  readonly #record = new Statx();

  constructor(private readonly c: NonNullable<ReturnType<typeof bind>>) {}

  /** Good until the next call; `undefined` on any failure. */
  stat(path: string, followsLink: boolean): Statx | undefined {
    if (!this.#load(path)) return undefined;
    const flags = followsLink ? 0 : AT_NOFOLLOW;
    const { words } = this.#record;
    const result = this.c.statx(AT_CWD, this.#path, flags, STATX_BASIC | STATX_BTIME, words);
    return result === 0 ? this.#record : undefined;
  }

  /** In no order; `undefined` on any failure, or if the file system doesn't give the types. */
  entries(path: string): Deno.DirEntry[] | undefined {
    // The slash refuses all but a folder, as O_DIRECTORY would, whose value differs by processor.
    const folder = this.#load(`${path}/`) ? this.c.open(this.#path, O_NONBLOCK | O_CLOEXEC) : -1;
    if (folder < 0) return undefined;
    try {
      for (const entries: Deno.DirEntry[] = [];;) {
        const length = this.c.getdents64(folder, this.#listing, LISTING_BYTES);
        if (length === 0) return entries;
        if (length < 0 || !this.#addEntries(length, entries)) return undefined;
      }
    } finally {
      this.c.close(folder);
    }
  }

  /** Closes up the names, each with its NUL, so that one call decodes them all. */
  #addEntries(length: number, entries: Deno.DirEntry[]): boolean {
    const bytes = this.#listing;
    const types: number[] = [];
    let end = 0;
    for (let at = 0; at < length;) {
      let from = at + ENTRY_NAME;
      types.push(bytes[at + ENTRY_TYPE]!);
      at += bytes[at + ENTRY_LENGTH]! | bytes[at + ENTRY_LENGTH + 1]! << 8;
      while ((bytes[end++] = bytes[from++]!) !== 0);
    }
    const names = this.#decoder.decode(bytes.subarray(0, end)).split("\0");
    for (let i = 0; i < types.length; i++) {
      const name = names[i]!;
      const type = types[i];
      if (name === "." || name === "..") continue;
      if (type === DT_UNKNOWN) return false;
      const isFile = type === DT_REG;
      entries.push({ name, isFile, isDirectory: type === DT_DIR, isSymlink: type === DT_LNK });
    }
    return true;
  }

  #load(path: string): boolean {
    const { read, written } = this.#encoder.encodeInto(path, this.#path);
    if (read < path.length || written > LONGEST_PATH || path.includes("\0")) return false;
    this.#path[written] = 0;
    return true;
  }
}

let kernel: Kernel | null | undefined;

/** `undefined` where these calls can't be used. */
export function linuxFiles(): Kernel | undefined {
  if (kernel === undefined) {
    const c = Deno.build.os === "linux" ? bind() : undefined;
    kernel = c ? new Kernel(c) : null;
    // An old kernel, or a sandbox, may refuse every such call.
    if (kernel?.stat("/", true) === undefined) kernel = null;
  }
  return kernel ?? undefined;
}
