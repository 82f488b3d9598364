/** One HTTP exchange. Redirects are the caller's business. */
import type { Handle } from "../process_host.ts";
import { openInlet, openMessages, openOutlet } from "./channels.ts";

export type Header = [name: string, value: string];

export interface Route {
  readonly socket?: string;
  readonly proxy?: string;
  /** Accepts any certificate. */
  readonly insecure: boolean;
  /** Keeps the connection for later requests that are also pooled. */
  readonly pooled: boolean;
}

export interface WireRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: Header[];
  /** With `stream`, the body is written to the `upload` handle. */
  readonly body?: Uint8Array | "stream";
  readonly route: Route;
}

export interface WireResponse {
  readonly status: number;
  readonly reason: string;
  readonly headers: Header[];
  readonly body: Handle;
}

type Body = Uint8Array | ReadableStream<Uint8Array> | undefined;
type Reply = Omit<WireResponse, "body"> & { readonly body: ReadableStream<Uint8Array> };

const pool = new Map<string, Deno.HttpClient>();

/** `head` gives one `WireResponse`. Closing it before then abandons the request. */
export function request(wire: WireRequest): { head: Handle; upload?: Handle } {
  const pipe = wire.body === "stream" ? new TransformStream<Uint8Array, Uint8Array>() : undefined;
  const body = wire.body === "stream" ? pipe!.readable : wire.body;
  const aborter = new AbortController();
  const send = wire.route.insecure && wire.url.startsWith("https:") ? sendUnverified : sendVerified;
  let isAnswered = false;
  const head = openMessages({
    async start(to) {
      const reply = await send(wire, body, aborter.signal);
      isAnswered = true;
      to.enqueue({ ...reply, body: openInlet(reply.body) } satisfies WireResponse);
    },
    cancel: () => isAnswered ? undefined : aborter.abort(),
  });
  return { head, upload: pipe && openOutlet(pipe.writable) };
}

async function sendVerified(wire: WireRequest, body: Body, signal: AbortSignal): Promise<Reply> {
  const { method, headers, route: { socket, proxy, pooled } } = wire;
  const connect = () =>
    Deno.createHttpClient({
      allowHost: true,
      proxy: socket ? { transport: "unix", path: socket } : proxy ? { url: proxy } : undefined,
    });
  const client = pooled ? pool.getOrInsertComputed(`${socket} ${proxy}`, connect) : connect();
  try {
    const init = { method, headers, body: body as BodyInit, client, signal };
    const response = await fetch(wire.url, { ...init, redirect: "manual" });
    return {
      status: response.status,
      reason: response.statusText,
      headers: [...response.headers],
      body: response.body ?? ReadableStream.from([]),
    };
  } finally {
    if (!pooled) client.close();
  }
}

/** `fetch` has no way to accept a bad certificate. */
async function sendUnverified(wire: WireRequest, body: Body, signal: AbortSignal): Promise<Reply> {
  const [https, { Readable }] = await Promise.all([import("node:https"), import("node:stream")]);
  return new Promise((resolve, reject) => {
    const outgoing = https.request(wire.url, {
      method: wire.method,
      headers: Object.fromEntries(new Headers(wire.headers)),
      socketPath: wire.route.socket,
      rejectUnauthorized: false,
      agent: wire.route.pooled ? undefined : false,
      signal,
    }, (incoming) =>
      resolve({
        status: incoming.statusCode!,
        reason: incoming.statusMessage ?? "",
        headers: Object.entries(incoming.headersDistinct)
          .flatMap(([name, values]) => values!.map((value): Header => [name, value])),
        body: ReadableStream.from(incoming),
      }));
    outgoing.on("error", reject);
    if (body instanceof ReadableStream) Readable.from(body).on("error", reject).pipe(outgoing);
    else outgoing.end(body);
  });
}
