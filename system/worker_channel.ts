/** Blocking use of the worker's handles. Each wait ends on Ctrl-C, and throws past its deadline. */
import { shellError } from "../protocol/mod.ts";
import type { Handle } from "./process_host.ts";
import { INTERRUPT_CHECK_MS, whileWaiting } from "./signals.ts";
import { workerHost } from "./worker_client.ts";

function heed(deadline: number): void {
  whileWaiting();
  if (performance.now() < deadline) return;
  throw shellError("io::timed_out", "I/O error", { label: "Timed out" });
}

/** The next chunk, or `undefined` at the end. The deadline is on the `performance.now` clock. */
export function receiveBytes(handle: Handle, deadline = Infinity): Uint8Array | undefined {
  while (true) {
    heed(deadline);
    const bytes = workerHost.read(handle);
    if (bytes !== undefined) return bytes ?? undefined;
    workerHost.poll([handle], [], INTERRUPT_CHECK_MS);
  }
}

/** The next message from a handle that `openMessages` made. */
export function receive<T>(handle: Handle, deadline = Infinity): T | undefined {
  const bytes = receiveBytes(handle, deadline);
  return bytes && JSON.parse(new TextDecoder().decode(bytes));
}

/** Says whether it was all taken. It gives up if the reader goes, or `isMoot` says to. */
export function sendBytes(
  handle: Handle,
  bytes: Uint8Array,
  deadline: number,
  isMoot: () => boolean,
): boolean {
  while (bytes.length > 0) {
    heed(deadline);
    const count = isMoot() ? null : workerHost.write(handle, bytes);
    if (count === null) return false;
    if (count === 0) workerHost.poll([], [handle], INTERRUPT_CHECK_MS);
    bytes = bytes.subarray(count);
  }
  return true;
}
