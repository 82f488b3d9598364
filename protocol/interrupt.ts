import { Halt } from "./error.ts";

/** Non-zero once Ctrl-C is pressed. It is shared memory, so that another thread can set it. */
export const interruptFlag: Int32Array<SharedArrayBuffer> = new Int32Array(
  new SharedArrayBuffer(4),
);

/** Anything that can run for long calls this now and then. */
export function checkInterrupt(): void {
  if (interruptFlag[0] !== 0) throw new Halt("interrupt", 130);
}
