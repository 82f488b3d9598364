/** A running child process, driven from one thread without deadlock. */
import { type ByteStream, checkInterrupt, concatBytes } from "../protocol/mod.ts";
import { posixHost } from "./posix_host.ts";
import type { ExitStatus, Handle, ProcessHost, SpawnRequest } from "./process_host.ts";
import { INTERRUPT_CHECK_MS, pause, watchInterrupts, whileWaiting } from "./signals.ts";
import { workerHost } from "./worker_client.ts";

export interface ChildOptions extends Omit<SpawnRequest, "stdin"> {
  /** A stream is fed to it as it reads; another child's output, or a file, is joined to it directly. */
  readonly stdin: "inherit" | "null" | "pipe" | ByteStream | Child;
}

/**
 * Watching for Ctrl-C costs a thread, so it waits for a child that stays silent this long. One that
 * keeps writing needs no ending: it meets a closed pipe.
 */
const WATCH_AFTER_MS = 50;
/** After this much output, a silence is more likely a hitch in a long stream, so it may be longer. */
const [LONG_STREAM_BYTES, WATCH_STREAM_AFTER_MS] = [1024 * 1024, 1000];
/** Input that takes longer than this to make is slow: the child gets as long to answer it. */
const SLOW_INPUT_MS = 5;
const NO_BYTES = new Uint8Array(0);

/** Every wait here but `end` and `endsWithin` throws a `Halt` on Ctrl-C. */
export class Child {
  readonly pid: number;
  readonly #host: ProcessHost;
  readonly #ownGroup: boolean;
  #lastHeard = performance.now();
  #bytesHeard = 0;
  /** The child whose output is this one's input, and whose own input may still need feeding. */
  readonly #upstream: Child | undefined;
  #source: ByteStream | undefined;
  #unsent: Uint8Array = NO_BYTES;
  #feedAfter = 0;
  #input: Handle | undefined;
  #output: Handle | undefined;
  #errors: Handle | undefined;
  #exit: Handle | undefined;
  /** Output that was read early, so that the child could go on reading its input. */
  readonly #held: Uint8Array[] = [];
  readonly #captured: Uint8Array[] = [];
  #status: ExitStatus | undefined;

  /** Throws as Deno's own calls do if the program can't be started; see `withPath`. */
  constructor(options: ChildOptions, host: ProcessHost = posixHost() ?? workerHost) {
    let stdin: SpawnRequest["stdin"] = "pipe";
    if (typeof options.stdin === "string") stdin = options.stdin;
    else if (options.stdin instanceof Child) {
      this.#upstream = options.stdin;
      stdin = this.#upstream.#output ?? "null";
      this.#upstream.#output = undefined;
    } else {
      const file = options.stdin.handOver?.();
      if (file === undefined) this.#source = options.stdin;
      else stdin = file;
    }
    const spawned = host.spawn({ ...options, stdin });
    this.#host = host;
    this.#ownGroup = options.ownGroup ?? false;
    // Ctrl-C does not reach another group, so only we can end this child.
    if (this.#ownGroup) watchInterrupts();
    this.#exit = spawned.exit;
    ({ pid: this.pid, input: this.#input, output: this.#output, captured: this.#errors } = spawned);
  }

  /** `undefined` while it runs. */
  get status(): ExitStatus | undefined {
    this.#status ??= this.#host.reap(this.pid);
    if (this.#status !== undefined) this.#exit = this.#closed(this.#exit);
    return this.#status;
  }

  /** Whether a stream is still being fed to it, or to a child before it. */
  get isFed(): boolean {
    return this.#source !== undefined || this.#upstream?.isFed === true;
  }

  /** What it wrote to a captured standard error; whole once `wait` has returned. */
  get captured(): Uint8Array {
    return concatBytes(this.#captured);
  }

  /** The next piece of output; `null` at its end, and `undefined` if the time runs out. */
  read(): Uint8Array | null;
  read(milliseconds: number): Uint8Array | null | undefined;
  read(milliseconds = Infinity): Uint8Array | null | undefined {
    const deadline = performance.now() + milliseconds;
    while (true) {
      checkInterrupt();
      const bytes = this.#held.shift() ?? this.#readOutput();
      if (bytes !== undefined) return bytes;
      const left = deadline - performance.now();
      if (left <= 0) return undefined;
      this.#serve(left, [this.#output!]);
    }
  }

  /** Writes it all, keeping for `read` what the child says meanwhile. False if it has hung up. */
  write(bytes: Uint8Array): boolean {
    this.#unsent = bytes;
    while (!this.#send() && this.#input !== undefined) {
      checkInterrupt();
      const early = this.#readOutput();
      if (early) this.#held.push(early);
      else this.#serve(Infinity, this.#output === undefined ? [] : [this.#output]);
    }
    return this.#input !== undefined;
  }

  closeInput(): void {
    const source = this.#source;
    this.#input = this.#closed(this.#input);
    this.#source = undefined;
    source?.close();
  }

  /** Stops listening. A child that writes more gets SIGPIPE. */
  closeOutput(): void {
    this.#output = this.#closed(this.#output);
  }

  /** Waits for it to end, feeding it meanwhile; `undefined` if the time runs out. */
  wait(): ExitStatus;
  wait(milliseconds: number): ExitStatus | undefined;
  wait(milliseconds = Infinity): ExitStatus | undefined {
    const start = performance.now();
    while (this.status === undefined || this.#errors !== undefined) {
      checkInterrupt();
      const waited = performance.now() - start;
      if (waited >= milliseconds) return undefined;
      // With no handle to wake it, it must keep looking, though ever less often.
      if (this.#exit === undefined) this.#serve(Math.min(waited / 16, milliseconds - waited), []);
      else this.#serve(milliseconds - waited, [this.#exit]);
    }
    this.#stopFeeding();
    return this.#status;
  }

  kill(signal: Deno.Signal = "SIGTERM"): void {
    if (this.status !== undefined) return;
    const hasGroup = this.#ownGroup && Deno.build.os !== "windows";
    for (const target of hasGroup ? [-this.pid, this.pid] : [this.pid]) {
      try {
        return Deno.kill(target, signal);
      } catch {
        // It has left its group, has just ended, or has become another user's.
      }
    }
  }

  /** Closes its pipes, and gives it this long to go before SIGTERM, then half a second more. */
  end(graceMilliseconds = 0): void {
    this.closeOutput();
    this.#errors = this.#closed(this.#errors);
    this.closeInput();
    for (const [grace, signal] of [[graceMilliseconds, "SIGTERM"], [500, "SIGKILL"]] as const) {
      if (this.endsWithin(grace)) return;
      this.kill(signal);
    }
    this.endsWithin(500);
  }

  /** Lets go of a child whose output is no longer wanted, without waiting for it. */
  abandon(): void {
    this.closeOutput();
    this.#stopFeeding();
  }

  #stopFeeding(): void {
    this.closeInput();
    if (this.#upstream !== undefined) this.#upstream.#stopFeeding();
  }

  /** Only watches: it neither feeds the child nor heeds Ctrl-C. */
  endsWithin(milliseconds: number): boolean {
    const deadline = performance.now() + milliseconds;
    while (this.status === undefined && performance.now() < deadline) pause(1);
    return this.status !== undefined;
  }

  #closed(handle: Handle | undefined): undefined {
    if (handle !== undefined) this.#host.close(handle);
  }

  #readOutput(): Uint8Array | null | undefined {
    const bytes = this.#output === undefined ? null : this.#host.read(this.#output);
    if (bytes === null) this.closeOutput();
    else if (bytes !== undefined) {
      this.#lastHeard = performance.now();
      this.#bytesHeard += bytes.length;
    }
    return bytes;
  }

  /** Does what this child and those before it are waiting for; failing that, waits for them. */
  #serve(milliseconds: number, reads: Handle[]): void {
    const writes: Handle[] = [];
    if (this.#advance(reads, writes)) return;
    whileWaiting();
    const patience = this.#bytesHeard > LONG_STREAM_BYTES ? WATCH_STREAM_AFTER_MS : WATCH_AFTER_MS;
    if (performance.now() - this.#lastHeard > patience) watchInterrupts();
    const limit = Math.min(milliseconds, this.#isResting() ? SLOW_INPUT_MS : INTERRUPT_CHECK_MS);
    if (reads.length + writes.length === 0) pause(limit);
    else this.#host.poll(reads, writes, limit);
  }

  #isResting(): boolean {
    return this.#feedAfter > 0 || this.#upstream !== undefined && this.#upstream.#isResting();
  }

  /** Says whether anything moved, and adds the handles that are stuck. */
  #advance(reads: Handle[], writes: Handle[]): boolean {
    let moved = this.#upstream !== undefined && this.#upstream.#advance(reads, writes);
    if (this.#errors !== undefined) {
      const bytes = this.#host.read(this.#errors);
      if (bytes === undefined) reads.push(this.#errors);
      else if (bytes === null) this.#errors = this.#closed(this.#errors);
      else this.#captured.push(bytes);
      moved ||= bytes !== undefined;
    }
    if (this.#input === undefined) return moved;
    if (this.#send()) return this.#takeInput() || moved;
    if (this.#input === undefined) return true;
    writes.push(this.#input);
    return moved;
  }

  /** Says whether all that was waiting has gone. */
  #send(): boolean {
    while (this.#unsent.length > 0 && this.#input !== undefined) {
      const count = this.#host.write(this.#input, this.#unsent);
      if (count === 0) break;
      if (count === null) this.closeInput();
      else this.#unsent = this.#unsent.subarray(count);
    }
    return this.#unsent.length === 0;
  }

  #takeInput(): boolean {
    const before = performance.now();
    if (this.#source === undefined || before < this.#feedAfter) return false;
    let bytes: Uint8Array | undefined;
    try {
      bytes = this.#source.pullBytes();
    } catch (thrown) {
      // Left alone, it would take input that broke off for the whole, and act on it.
      this.kill();
      throw thrown;
    }
    const after = performance.now();
    this.#feedAfter = after - before > SLOW_INPUT_MS ? after + SLOW_INPUT_MS : 0;
    this.#unsent = bytes ?? NO_BYTES;
    if (bytes === undefined) this.closeInput();
    else this.#send();
    return true;
  }
}
