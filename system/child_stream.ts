/** An external command as a stage of a pipeline. */
import {
  ByteStream,
  checkInterrupt,
  decodeUtf8,
  isInterrupted,
  locate,
  type ShellError,
  shellError,
  type Span,
  withoutLastLineEnd,
} from "../protocol/mod.ts";
import type { Child } from "./child.ts";
import type { ExitStatus } from "./process_host.ts";
import { signalName } from "./signal_names.ts";
import { isWatchingInterrupts, sleep } from "./signals.ts";

/** How long after a child dies of Ctrl-C the same key press may take to raise the flag. */
const SIGNAL_LAG_MS = 100;

/** Output that Ctrl-C cut short must not pass for the whole. */
function haltIfInterrupted({ code }: ExitStatus): void {
  // A program that catches the signal exits with 128 more than its number.
  const diedOfIt = signalName(code < 0 ? -code : code - 128) === "SIGINT";
  if (diedOfIt && isWatchingInterrupts()) sleep(SIGNAL_LAG_MS);
  checkInterrupt();
}

/** Throws if the status is a failure. Dying because the reader left is not one. */
export function checkStatus(status: ExitStatus, span: Span | undefined): void {
  if (status.code === 0 || signalName(-status.code) === "SIGPIPE") return;
  haltIfInterrupted(status);
  throw failure(status, span);
}

function failure({ code: exitCode, dumpedCore }: ExitStatus, span: Span | undefined): ShellError {
  if (exitCode > 0 || Deno.build.os === "windows") {
    const details = { label: `exited with code ${exitCode}`, span, exitCode };
    return shellError("non_zero_exit_code", "External command had a non-zero exit code", details);
  }
  const label = `terminated by ${signalName(-exitCode) ?? "a signal"} (${-exitCode})`;
  const details = { label, span, exitCode };
  return dumpedCore
    ? shellError("core_dumped", "External command core dumped", details)
    : shellError("terminated_by_signal", "External command was terminated by a signal", details);
}

/**
 * A child's output. As in Nushell, taking it whole (`collect`, `forEach`, `drain`) fails if the child
 * did, and reading it piece by piece leaves that to whoever calls `check`.
 */
export class ChildStream extends ByteStream {
  constructor(readonly child: Child, readonly capturesErrors: boolean) {
    super("unknown");
  }

  pull(): Uint8Array | undefined {
    try {
      const bytes = this.child.read();
      if (bytes !== null) return bytes;
      haltIfInterrupted(this.child.wait());
      return undefined;
    } catch (thrown) {
      throw locate(thrown, this.span);
    }
  }

  close(): void {
    if (isInterrupted()) this.child.end(SIGNAL_LAG_MS);
    this.child.abandon();
  }

  /** Waits for the child, and throws if it failed. */
  override check(): void {
    this.close();
    checkStatus(this.child.wait(), this.span);
  }

  override forEach(visit: (chunk: Uint8Array | string) => void): void {
    super.forEach(visit);
    this.check();
  }

  override finished(): ChildStream {
    return new FinishedChild(this, this.collectBytes());
  }

  /** Text loses one line ending, as in other shells' command substitution. */
  override collect(): string | Uint8Array {
    const bytes = this.collectBytes();
    const text = decodeUtf8(bytes);
    return text === undefined ? bytes : withoutLastLineEnd(text);
  }
}

/** Output that has all been read. It is still a child's, so that `complete` can ask how it ended. */
class FinishedChild extends ChildStream {
  constructor(source: ChildStream, private output: Uint8Array | undefined) {
    super(source.child, source.capturesErrors);
    this.span = source.span;
  }

  override pull(): Uint8Array | undefined {
    const { output } = this;
    this.output = undefined;
    return output?.length === 0 ? undefined : output;
  }
}
