/** Blocking HTTP requests, with bodies streamed both ways. */
import { ByteStream, type Environment, Halt, ShellError, shellError } from "../protocol/mod.ts";
import type { Handle } from "./process_host.ts";
import type { Header, Route, WireResponse } from "./worker/http.ts";
import { receive, receiveBytes, sendBytes } from "./worker_channel.ts";
import { askWorker, workerHost } from "./worker_client.ts";

export type { Header };

export interface HttpRequest {
  readonly method: string;
  readonly url: URL;
  readonly headers: Header[];
  readonly body?: Uint8Array | ByteStream;
  readonly route: Omit<Route, "proxy">;
  /** For the whole exchange, on the `performance.now` clock. */
  readonly deadline: number;
  readonly followsRedirects: boolean;
}

export interface HttpResponse extends Omit<WireResponse, "body"> {
  /** Each address that was asked, in order. */
  readonly urls: readonly string[];
  readonly body: ByteStream;
}

const MAX_REDIRECTS = 10;

export function headerOf(headers: readonly Header[], wanted: string): string | undefined {
  return headers.find(([name]) => name.toLowerCase() === wanted)?.[1];
}

export function networkFailure(why: string): ShellError {
  return shellError("network_failure", "Network failure", { label: why });
}

export function sendRequest(first: HttpRequest, env: Environment): HttpResponse {
  const urls: string[] = [];
  for (let request = first;;) {
    urls.push(request.url.href);
    const response = overNetwork(() => exchange(request, env));
    const location = headerOf(response.headers, "location");
    const isRedirect = [301, 302, 303, 307, 308].includes(response.status) &&
      location !== undefined;
    if (!isRedirect || !request.followsRedirects || urls.length > MAX_REDIRECTS) {
      return { ...response, urls, body: bodyOf(response, request.deadline) };
    }
    workerHost.close(response.body);
    request = redirected(request, response.status, location);
  }
}

function overNetwork<T>(operation: () => T): T {
  try {
    return operation();
  } catch (thrown) {
    if (thrown instanceof ShellError || thrown instanceof Halt) throw thrown;
    throw networkFailure((thrown as Error).message);
  }
}

function exchange(request: HttpRequest, env: Environment): WireResponse {
  const { method, url, headers, body, deadline } = request;
  const { head, upload } = askWorker("request", {
    method,
    url: url.href,
    headers,
    body: body instanceof ByteStream ? "stream" : body,
    route: { ...request.route, proxy: proxyFor(url, env) },
  });
  try {
    let answer: WireResponse | undefined;
    // A server may say yes before it has read everything, and must then still get the rest.
    const isRefused = () => {
      if (answer === undefined && workerHost.poll([head], [], 0)) answer = receive(head, deadline);
      return answer !== undefined && answer.status >= 300;
    };
    if (body instanceof ByteStream) sendBody(body, upload!, deadline, isRefused);
    return answer ?? receive<WireResponse>(head, deadline)!;
  } finally {
    workerHost.close(head);
  }
}

function sendBody(body: ByteStream, upload: Handle, deadline: number, isRefused: () => boolean) {
  let bytes: Uint8Array | undefined = new Uint8Array(0);
  try {
    while (bytes && sendBytes(upload, bytes, deadline, isRefused)) bytes = body.pullBytes();
  } finally {
    askWorker(bytes === undefined ? "close" : "abort", upload);
    body.close();
  }
}

function bodyOf({ body, headers }: WireResponse, deadline: number): ByteStream {
  function* chunks() {
    for (let bytes; (bytes = overNetwork(() => receiveBytes(body, deadline)));) yield bytes;
  }
  const isBinary = headerOf(headers, "content-type")?.startsWith("application/octet-stream");
  const close = () => workerHost.close(body);
  return ByteStream.from(isBinary ? "binary" : "unknown", chunks(), { close });
}

function redirected(request: HttpRequest, status: number, location: string): HttpRequest {
  const url = URL.parse(location, request.url);
  if (url === null || !/^https?:$/.test(url.protocol)) {
    throw networkFailure(`redirect failed: '${location}' is no HTTP address`);
  }
  const keepsBody = status >= 307;
  if (keepsBody && request.body instanceof ByteStream) {
    throw networkFailure("redirect failed: a streamed body can't be sent a second time");
  }
  // Secrets were meant for the first server alone.
  const isDropped = (name: string) =>
    url.origin !== request.url.origin && /^(authorization|cookie|host)$/i.test(name) ||
    !keepsBody && /^content-/i.test(name);
  const headers = request.headers.filter(([name]) => !isDropped(name));
  if (keepsBody || request.method === "HEAD") return { ...request, url, headers };
  return { ...request, url, headers, method: "GET", body: undefined };
}

function proxyFor(url: URL, env: Environment): string | undefined {
  const exempt = (env.text("no_proxy") ?? "").split(",")
    .map((host) => host.trim().replace(/^\*?\./, ""));
  if (exempt.some((host) => host === "*" || `.${url.hostname}`.endsWith(`.${host}`))) return;
  const proxy = env.text(`${url.protocol.slice(0, -1)}_proxy`) ?? env.text("all_proxy");
  return proxy === undefined || proxy.includes("://") ? proxy : `http://${proxy}`;
}
