/** Ctrl-C, for a thread that never returns to its event loop. */
import { checkInterrupt, interruptFlag } from "../protocol/mod.ts";
import { askWorker, tellWorker } from "./worker_client.ts";

/** How long a wait that can't be woken goes between looks at the flag. */
export const INTERRUPT_CHECK_MS = 25;

let isWatching = false;

/**
 * From now on Ctrl-C sets the interrupt flag instead of ending the process. This returns before the
 * watch is in place, some 30 ms later. A second Ctrl-C that finds the first unheeded still ends it.
 */
export function watchInterrupts(): void {
  if (!isWatching) tellWorker("watchInterrupts", interruptFlag, false);
  isWatching = true;
}

/** For the interactive shell: waits until the watch is in place, and no Ctrl-C ends the process. */
export function holdInterrupts(): void {
  askWorker("watchInterrupts", interruptFlag, true);
  isWatching = true;
}

export function isWatchingInterrupts(): boolean {
  return isWatching;
}

/** Lowers the flag, and says whether it was up. */
export function clearInterrupt(): boolean {
  return Atomics.exchange(interruptFlag, 0, 0) !== 0;
}

/** Waits, unless Ctrl-C comes first. */
export function sleep(milliseconds: number): void {
  Atomics.wait(interruptFlag, 0, 0, milliseconds);
  checkInterrupt();
}

/** Waits whatever happens, as cleaning up after Ctrl-C must. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
