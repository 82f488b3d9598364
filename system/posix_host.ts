/** Child processes through the C library: real pipes, and no thread to start. */
import { cString, cStrings, errnoCell, IS_MAC, libc, osError } from "./libc.ts";
import type { ExitStatus, Handle, ProcessHost, Spawned, SpawnRequest } from "./process_host.ts";

const call = <const P extends readonly Deno.NativeType[]>(...parameters: P) =>
  ({ parameters, result: "i32" }) as const;

const bind = libc({
  pipe: call("buffer"),
  close: call("i32"),
  poll: call("buffer", "usize", "i32"),
  read: call("i32", "buffer", "usize"),
  write: call("i32", "buffer", "usize"),
  waitpid: call("i32", "buffer", "i32"),
  // It is variadic, and Apple's ARM passes such arguments on the stack, as it would a ninth. So the
  // third argument is given in both places.
  fcntl: call("i32", "i32", "i64", "i64", "i64", "i64", "i64", "i64", "i64"),
  posix_spawn: call("buffer", "buffer", "buffer", "buffer", "buffer", "buffer"),
  posix_spawn_file_actions_init: call("buffer"),
  posix_spawn_file_actions_destroy: call("buffer"),
  posix_spawn_file_actions_adddup2: call("buffer", "i32", "i32"),
  posix_spawn_file_actions_addopen: call("buffer", "i32", "buffer", "i32", "u32"),
  posix_spawn_file_actions_addchdir_np: call("buffer", "buffer"),
  posix_spawnattr_init: call("buffer"),
  posix_spawnattr_destroy: call("buffer"),
  posix_spawnattr_setflags: call("buffer", "i16"),
  posix_spawnattr_setsigdefault: call("buffer", "buffer"),
});
type C = NonNullable<ReturnType<typeof bind>>;

const [F_SETFD, F_SETFL, FD_CLOEXEC] = [2, 4, 1];
const [O_RDONLY, O_RDWR] = [0, 2];
const [O_NONBLOCK, O_WRITE_APPEND] = IS_MAC ? [0x4, 0x9] : [0x800, 0x401];
const [EINTR, EAGAIN] = [4, IS_MAC ? 35 : 11];
const [POLLIN, POLLOUT, WNOHANG, SIGPIPE] = [1, 4, 1, 13];
const [SPAWN_SETPGROUP, SPAWN_SETSIGDEF] = [2, 4];
/** More than any platform's opaque spawn structures or signal set take. */
const OPAQUE_BYTES = 512;
const PIPE_BYTES = 64 * 1024;

const linux = libc({ syscall: call("i64", "i64", "i64"), pipe2: call("buffer", "i32") });
const O_CLOEXEC = 0x80000;
const PIDFD_OPEN = 434n;

function exitHandleOf(pid: number): Handle | undefined {
  const handle = IS_MAC ? -1 : linux()!.syscall(PIDFD_OPEN, BigInt(pid), 0n);
  return handle < 0 ? undefined : handle;
}

let host: PosixHost | undefined;

/** `undefined` where the C library is out of reach. */
export function posixHost(): ProcessHost | undefined {
  const c = bind();
  return c && (host ??= new PosixHost(c));
}

class PosixHost implements ProcessHost {
  readonly #errno = errnoCell();
  readonly #scratch = new Uint8Array(PIPE_BYTES);

  constructor(private readonly c: C) {}

  spawn(request: SpawnRequest): Spawned {
    const { stdin, stdout, stderr } = request;
    const [ours, theirs]: [Handle[], Handle[]] = [[], typeof stdin === "number" ? [stdin] : []];
    const pipe = (ourEnd: 0 | 1) => {
      const ends = this.#pipe();
      const [our, their] = [ends[ourEnd]!, ends[1 - ourEnd]!];
      this.#control(our, F_SETFL, O_NONBLOCK);
      ours.push(our);
      theirs.push(their);
      return { our, their };
    };
    try {
      if (typeof stdin === "number") this.#control(stdin, F_SETFL, 0);
      const input = stdin === "pipe" ? pipe(1) : undefined;
      const output = stdout === "pipe" || stderr === "pipe" ? pipe(0) : undefined;
      const captured = stderr === "capture" ? pipe(0) : undefined;
      const pid = this.#start(request, [
        input?.their ?? stdin,
        stdout === "pipe" ? output!.their : stdout,
        stderr === "pipe" ? output!.their : captured?.their ?? stderr,
      ]);
      const exit = exitHandleOf(pid);
      return { pid, input: input?.our, output: output?.our, captured: captured?.our, exit };
    } catch (error) {
      for (const handle of ours) this.close(handle);
      throw error;
    } finally {
      for (const handle of theirs) this.close(handle);
    }
  }

  /** Where it can, it marks the ends as it makes them: another thread may start a child any time. */
  #pipe(): Int32Array {
    const ends = new Int32Array(2);
    const failure = IS_MAC ? this.c.pipe(ends) : linux()!.pipe2(ends, O_CLOEXEC);
    if (failure !== 0) throw osError(this.#errno[0]!);
    if (IS_MAC) ends.forEach((end) => this.#control(end, F_SETFD, FD_CLOEXEC));
    return ends;
  }

  #start(request: SpawnRequest, streams: SpawnRequest["stdin" | "stderr"][]): number {
    const { c } = this;
    const [actions, attributes] = [new Uint8Array(OPAQUE_BYTES), new Uint8Array(OPAQUE_BYTES)];
    c.posix_spawn_file_actions_init(actions);
    streams.forEach((stream, fd) => {
      if (typeof stream === "number") c.posix_spawn_file_actions_adddup2(actions, stream, fd);
      else if (typeof stream === "object") {
        const access = fd === 0 ? O_RDONLY : O_WRITE_APPEND;
        c.posix_spawn_file_actions_addopen(actions, fd, cString(stream.path), access, 0);
      } else if (stream === "null") {
        c.posix_spawn_file_actions_addopen(actions, fd, cString("/dev/null"), O_RDWR, 0);
      }
    });
    c.posix_spawn_file_actions_addchdir_np(actions, cString(request.cwd));

    // Deno ignores SIGPIPE. A child that inherited that would outlive its reader.
    const signals = new Uint32Array(OPAQUE_BYTES / 4);
    signals[0] = 1 << (SIGPIPE - 1);
    const flags = SPAWN_SETSIGDEF | (request.ownGroup ? SPAWN_SETPGROUP : 0);
    c.posix_spawnattr_init(attributes);
    c.posix_spawnattr_setsigdefault(attributes, signals);
    c.posix_spawnattr_setflags(attributes, flags);

    const pid = new Int32Array(1);
    const argv = cStrings([request.program, ...request.args]);
    const envp = cStrings(Object.entries(request.env).map(([name, text]) => `${name}=${text}`));
    const failure = c.posix_spawn(pid, cString(request.program), actions, attributes, argv, envp);
    c.posix_spawnattr_destroy(attributes);
    c.posix_spawn_file_actions_destroy(actions);
    if (failure !== 0) throw osError(failure);
    return pid[0]!;
  }

  #control(handle: Handle, command: number, setting: number): void {
    const value = BigInt(setting);
    this.c.fcntl(handle, command, value, 0n, 0n, 0n, 0n, 0n, value);
  }

  #wouldBlock(): boolean {
    return this.#errno[0] === EAGAIN || this.#errno[0] === EINTR;
  }

  read(handle: Handle): Uint8Array | null | undefined {
    const count = this.c.read(handle, this.#scratch, BigInt(PIPE_BYTES));
    if (count >= 0) return count === 0 ? null : this.#scratch.slice(0, count);
    if (this.#wouldBlock()) return undefined;
    throw osError(this.#errno[0]!);
  }

  write(handle: Handle, bytes: Uint8Array): number | null {
    const length = BigInt(Math.min(bytes.length, PIPE_BYTES));
    const count = this.c.write(handle, bytes as Uint8Array<ArrayBuffer>, length);
    return count >= 0 ? count : this.#wouldBlock() ? 0 : null;
  }

  poll(reads: readonly Handle[], writes: readonly Handle[], milliseconds: number): boolean {
    // Each `pollfd` is a descriptor, then the events wanted and found in 16 bits each.
    const entries = [...reads.flatMap((h) => [h, POLLIN]), ...writes.flatMap((h) => [h, POLLOUT])];
    const count = BigInt(entries.length / 2);
    return this.c.poll(new Int32Array(entries), count, Math.ceil(milliseconds)) > 0;
  }

  close(handle: Handle): void {
    this.c.close(handle);
  }

  reap(pid: number): ExitStatus | undefined {
    const cell = new Int32Array(1);
    const found = this.c.waitpid(pid, cell, WNOHANG);
    if (found === 0) return undefined;
    if (found < 0) throw osError(this.#errno[0]!);
    const [status, signal] = [cell[0]!, cell[0]! & 0x7f];
    if (signal === 0) return { code: (status >> 8) & 0xff };
    return { code: -signal, dumpedCore: (status & 0x80) !== 0 };
  }
}
