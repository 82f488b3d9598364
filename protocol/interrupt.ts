import { Halt } from "./error.ts";

export type InterruptFlag = Int32Array<SharedArrayBuffer>;

/** The bits of the flag. */
const [INTERRUPTED, ALARM_IS_SET] = [1, 2];
/** Reading the clock costs far more than a round of a tight loop. */
const CHECKS_PER_CLOCK_READ = 64;
const ALARM_PRECISION_MS = 5;

/** A thread that another must be able to stop is given its flag before it loads this module. */
const given = (globalThis as { givenInterruptFlag?: InterruptFlag }).givenInterruptFlag;

export const isMainThread: boolean = given === undefined;

/** Non-zero when `checkInterrupt` has work to do. It is shared, so another thread can raise it. */
export const interruptFlag: InterruptFlag = given ?? new Int32Array(new SharedArrayBuffer(4));

/** Anything that can run for long calls this now and then. */
export function checkInterrupt(): void {
  if (interruptFlag[0] !== 0) heedFlag();
}

let checks = 0;

function heedFlag(): void {
  if (isInterrupted()) throw new Halt("interrupt", 130);
  if (++checks % CHECKS_PER_CLOCK_READ === 0) checkAlarms();
}

export function isInterrupted(): boolean {
  return (interruptFlag[0]! & INTERRUPTED) !== 0;
}

/** Says whether it was raised already. */
export function raiseInterrupt(flag: InterruptFlag = interruptFlag): boolean {
  const before = Atomics.or(flag, 0, INTERRUPTED);
  Atomics.notify(flag, 0);
  return (before & INTERRUPTED) !== 0;
}

/** Says whether it was raised. */
export function lowerInterrupt(): boolean {
  return (Atomics.and(interruptFlag, 0, ~INTERRUPTED) & INTERRUPTED) !== 0;
}

/** Waits for at most this long: less if interrupted, or if an alarm needs looking at. */
export function pauseUnlessInterrupted(milliseconds: number): void {
  if (alarms.size === 0) Atomics.wait(interruptFlag, 0, 0, milliseconds);
  else Atomics.wait(interruptFlag, 0, ALARM_IS_SET, Math.min(milliseconds, ALARM_PRECISION_MS));
}

const alarms = new Map<() => void, number>();

/**
 * A timer for synchronous code: `ring` is called from inside whatever is running, at one of its
 * checks for Ctrl-C, and must not throw. Those checks are slower until then, so keep it short.
 */
export function setAlarm(ring: () => void, milliseconds: number): void {
  alarms.set(ring, performance.now() + milliseconds);
  Atomics.or(interruptFlag, 0, ALARM_IS_SET);
}

export function clearAlarm(ring: () => void): void {
  if (alarms.delete(ring) && alarms.size === 0) Atomics.and(interruptFlag, 0, ~ALARM_IS_SET);
}

export function checkAlarms(): void {
  for (const [ring, due] of alarms) {
    if (performance.now() < due) continue;
    clearAlarm(ring);
    ring();
  }
}
