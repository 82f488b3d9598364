/** Ctrl-C, for a thread that never returns to its event loop. */
import {
  checkAlarms,
  checkInterrupt,
  interruptFlag,
  isMainThread,
  lowerInterrupt,
  pauseUnlessInterrupted,
} from "../protocol/mod.ts";
import { askWorker, tellWorker } from "./worker_client.ts";

/** How long a wait that can't be woken goes between looks at the flag. */
export const INTERRUPT_CHECK_MS = 25;
const CHORE_MS = 250;

/** Other threads hear of Ctrl-C from the main one. */
let isWatching = !isMainThread;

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

/** Lowers the flag, and says whether it was up. Other threads can't decline to stop. */
export function clearInterrupt(): boolean {
  return isMainThread && lowerInterrupt();
}

/** Quick jobs that never throw, done a few times a second during any long wait. */
export const chores: Set<() => void> = new Set();

/** A wait calls this between its slices. */
export function whileWaiting(): void {
  checkInterrupt();
  checkAlarms();
  for (const chore of chores) chore();
}

/** Waits, unless Ctrl-C comes first. */
export function sleep(milliseconds: number): void {
  const deadline = performance.now() + milliseconds;
  for (let left = milliseconds; left > 0; left = deadline - performance.now()) {
    pauseUnlessInterrupted(Math.min(left, CHORE_MS));
    whileWaiting();
  }
}

/** Waits whatever happens, as cleaning up after Ctrl-C must. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
