/** The I/O worker: a thread whose event loop keeps turning while the main one computes or blocks. */
import { abort, close, poll, read, write } from "./worker/channels.ts";
import { watchFiles } from "./worker/file_events.ts";
import { request } from "./worker/http.ts";
import { watchInterrupts } from "./worker/interrupts.ts";
import { reap, spawn } from "./worker/processes.ts";
import { Mailbox } from "./worker_mailbox.ts";

const SERVICES = {
  abort,
  close,
  poll,
  read,
  reap,
  request,
  spawn,
  watchFiles,
  watchInterrupts,
  write,
};

export type Services = typeof SERVICES;

export interface Request {
  readonly name: keyof Services;
  readonly args: readonly unknown[];
  readonly replyTo?: SharedArrayBuffer;
}

addEventListener("message", async (event) => {
  const { name, args, replyTo } = (event as MessageEvent<Request>).data;
  const mailbox = replyTo && new Mailbox(replyTo);
  try {
    const result = await Reflect.apply(SERVICES[name], undefined, args);
    mailbox?.answer(result);
  } catch (thrown) {
    mailbox?.fail(thrown);
  }
});
