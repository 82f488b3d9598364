/** Blocking calls into the I/O worker, which does what Deno offers only asynchronously. */
import { shellError } from "../protocol/mod.ts";
import type { Request, Services } from "./io_worker.ts";
import type { ProcessHost } from "./process_host.ts";
import { Mailbox, MAILBOX_BYTES } from "./worker_mailbox.ts";

/** Every service answers promptly, so a silence this long means that the worker did not load. */
const SILENCE_MS = 120_000;

/** Never called. From a URL, it has Deno fetch the worker's files before this thread can block. */
const _prefetch = () => import("./io_worker.ts");

let worker: Worker | undefined;
let mailbox: Mailbox | undefined;

function post(request: Request): void {
  worker ??= new Worker(new URL("./io_worker.ts", import.meta.url), { type: "module" });
  worker.postMessage(request);
}

/** Starts a service without waiting for it. */
export function tellWorker<K extends keyof Services>(name: K, ...args: Parameters<Services[K]>) {
  post({ name, args });
}

export function askWorker<K extends keyof Services>(
  name: K,
  ...args: Parameters<Services[K]>
): Awaited<ReturnType<Services[K]>> {
  mailbox ??= new Mailbox();
  post({ name, args, replyTo: mailbox.memory });
  if (mailbox.awaitAnswer(SILENCE_MS)) return mailbox.take() as Awaited<ReturnType<Services[K]>>;
  mailbox = undefined;
  throw shellError("io", "I/O error", { label: "the I/O worker does not answer" });
}

/** The portable host. Its pipes also carry HTTP bodies and file events. */
export const workerHost: ProcessHost = {
  spawn: (request) => askWorker("spawn", request),
  reap: (pid) => askWorker("reap", pid),
  read: (handle) => askWorker("read", handle),
  // A copy, because posting a view would copy the whole buffer behind it.
  write: (handle, bytes) => askWorker("write", handle, bytes.slice(0, MAILBOX_BYTES)),
  poll: (reads, writes, milliseconds) => askWorker("poll", reads, writes, milliseconds),
  close: (handle) => askWorker("close", handle),
};
