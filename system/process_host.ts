/** What running a child process needs from the platform. Nothing here blocks but `poll`. */
import type { OutputFile } from "../protocol/mod.ts";

/** One end of a pipe, meaningful only to the host that made it. */
export type Handle = number;

export interface Pipes {
  /** `null` at the end; `undefined` if nothing has come yet. */
  read(handle: Handle): Uint8Array | null | undefined;
  /** How many bytes were taken, which may be none; `null` if the reader has gone. */
  write(handle: Handle, bytes: Uint8Array): number | null;
  /** Waits for one of the handles to be ready, and says whether one was in time. */
  poll(reads: readonly Handle[], writes: readonly Handle[], milliseconds: number): boolean;
  close(handle: Handle): void;
}

/** If both streams say `pipe`, they share one. `capture` is a second pipe, for standard error. */
export type ChildOutput = "inherit" | "null" | "pipe" | "capture" | OutputFile;

export interface InputFile {
  readonly path: string;
}

export interface SpawnRequest {
  /** An absolute path; see `findExecutable`. */
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd: string;
  /** The child's whole environment. */
  readonly env: Readonly<Record<string, string>>;
  /** A handle is another child's output, which the host takes over. */
  readonly stdin: "inherit" | "null" | "pipe" | Handle | InputFile;
  readonly stdout: Exclude<ChildOutput, "capture">;
  readonly stderr: ChildOutput;
  /** Keeps the terminal's Ctrl-C from it, and lets `kill` reach its own children. */
  readonly ownGroup?: boolean;
}

export interface Spawned {
  readonly pid: number;
  readonly input?: Handle;
  readonly output?: Handle;
  readonly captured?: Handle;
  /** Becomes ready when the child ends, on platforms that have such a thing. */
  readonly exit?: Handle;
}

export interface ExitStatus {
  /** Minus the signal's number, if one ended the process. */
  readonly code: number;
  readonly dumpedCore?: boolean;
}

export interface ProcessHost extends Pipes {
  spawn(request: SpawnRequest): Spawned;
  /** `undefined` while it runs. An ended child is reported once. */
  reap(pid: number): ExitStatus | undefined;
}
