/** What all the `http` commands do: flags to a request, and its response to a value. */
import {
  type Call,
  cantConvert,
  coerceText,
  encodeUtf8,
  extensionOf,
  incorrectValue,
  isList,
  locate,
  metadataOf,
  type PipelineData,
  Rec,
  resolvePath,
  shellError,
  type Span,
  Stream,
  type Value,
  withMetadata,
} from "../../../protocol/mod.ts";
import {
  type Header,
  headerOf,
  type HttpResponse,
  networkFailure,
  sendRequest,
} from "../../../system/http.ts";
import { countOf } from "../../shared/counts.ts";
import { percentDecoded } from "../url/percent.ts";
import type { HttpFlags } from "./flags.ts";
import { pairsOf, payloadOf } from "./request_body.ts";

export function exchange(
  method: string,
  address: string,
  data: PipelineData | undefined,
  flags: HttpFlags,
  call: Call,
): PipelineData {
  try {
    const url = urlOf(address, call.spanOf("URL"));
    const mode = redirectMode(flags["redirect-mode"], call.spanOf("redirect-mode"));
    const nanos = countOf(flags["max-time"]?.nanos ?? Infinity, call.spanOf("max-time"));
    const socket = flags["unix-socket"] && resolvePath(flags["unix-socket"], call.env);
    const headers = [...givenHeaders(flags.headers ?? null, call), ...credentials(url, flags)];
    const type = textOf(flags["content-type"]) ?? headerOf(headers, "content-type") ??
      metadataOf(data ?? null)?.contentType;
    // A header only says what text already is; the flag asks for it to be encoded.
    const isReady = typeof data === "string" && flags["content-type"] === undefined &&
      headerOf(headers, "content-type") !== undefined;
    const payload = data === undefined ? undefined : payloadOf(data, isReady ? undefined : type);
    if (payload?.type !== undefined && headerOf(headers, "content-type") === undefined) {
      headers.push(["content-type", payload.type]);
    }
    const agent: Header[] = headerOf(headers, "user-agent") ? [] : [["user-agent", "nushell"]];
    const response = sendRequest({
      method,
      url,
      headers: [...headers, ...agent],
      body: payload?.body,
      route: { socket, insecure: flags.insecure ?? false, pooled: flags.pool ?? false },
      deadline: performance.now() + nanos / 1e6,
      followsRedirects: mode === "follow",
    }, call.env);
    checkStatus(response, mode, flags["allow-errors"] ?? false);
    return resultOf(method, headers, response, flags, call);
  } finally {
    if (data instanceof Stream) data.close();
  }
}

function textOf(value: Value | undefined): string | undefined {
  return value === undefined || value === null ? undefined : coerceText(value);
}

/** Without a scheme, `:8080/x` is on this machine, and anything else is plain HTTP. */
function urlOf(address: string, span: Span): URL {
  const hasScheme = /^[a-z][a-z\d+.-]*:\/\//i.test(address);
  const url = URL.parse(hasScheme ? address : `http://${address.replace(/^:/, "localhost:")}`);
  if (url !== null && /^https?:$/.test(url.protocol)) return url;
  throw shellError("unsupported_input", "Unsupported input", {
    label: "Incomplete or incorrect URL: expected one like https://example.com",
    span,
  });
}

function redirectMode(given: string = "follow", span: Span): string {
  const mode = ["follow", "manual", "error"].find((each) => given === each || given === each[0]);
  if (mode !== undefined) return mode;
  throw shellError("type_mismatch", "Invalid redirect handling mode.", {
    label: "expected follow, manual or error",
    span,
  });
}

function givenHeaders(value: Value, call: Call): Header[] {
  const span = call.spanOf("headers");
  const fields = isList(value) && value.length === 1 ? value[0]! : value;
  if (value === null) return [];
  if (!(fields instanceof Rec) && !isList(fields)) {
    throw cantConvert(fields, "string list or single row", span);
  }
  try {
    const headers = pairsOf(fields);
    const bad = headers.find(([name, text]) =>
      !/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[\0\r\n]/.test(text)
    );
    if (bad !== undefined) throw incorrectValue(`the header '${bad[0]}' has a forbidden character`);
    // The platform takes a header's bytes as one character each.
    return headers.map(([name, text]) => [name, atob(encodeUtf8(text).toBase64())]);
  } catch (thrown) {
    throw locate(thrown, span);
  }
}

/** Takes the user and password from the flags, or else out of the URL. */
function credentials(url: URL, flags: HttpFlags): Header[] {
  const inUrl = (part: string) => percentDecoded(part) || undefined;
  const user = textOf(flags.user) ?? inUrl(url.username);
  const password = textOf(flags.password) ?? inUrl(url.password);
  url.username = url.password = "";
  if (user === undefined && password === undefined) return [];
  return [["authorization", `Basic ${encodeUtf8(`${user ?? ""}:${password ?? ""}`).toBase64()}`]];
}

function checkStatus({ status, reason, urls, body }: HttpResponse, mode: string, allows: boolean) {
  const isRedirect = status >= 300 && status < 400;
  const isRefused = isRedirect && mode === "error";
  if (!isRefused && (allows || status < 300 || isRedirect && mode === "manual")) return;
  body.close();
  if (isRefused) throw networkFailure(`Redirect encountered in mode 'error' (${status} ${reason})`);
  throw shellError("http_error", `HTTP Error ${status} (${reason}): ${urls[0]}`, {
    label: reason,
    help: "With --allow-errors you get the response all the same.",
  });
}

function headerTable(headers: readonly Header[]): Rec[] {
  return headers.map(([name, value]) => Rec.of({ name: name.toLowerCase(), value }));
}

function resultOf(
  method: string,
  sent: readonly Header[],
  response: HttpResponse,
  flags: HttpFlags,
  call: Call,
): PipelineData {
  const { status, urls, body } = response;
  const headers = headerTable(response.headers);
  const isAboutHeaders = method === "HEAD" || method === "OPTIONS";
  if (isAboutHeaders && !flags.full) {
    body.close();
    return headers;
  }
  const contentType = headerOf(response.headers, "content-type");
  const format = flags.raw || isAboutHeaders ? undefined : formatOf(contentType, urls[0]!);
  const isParsed = format !== undefined && call.knows(`from ${format}`);
  const content = isParsed ? call.invoke(`from ${format}`, body) : body;
  if (flags.full) {
    const whole = content instanceof Stream ? content.collect() : content;
    const both = Rec.of({ request: headerTable(sent), response: headers });
    return Rec.of({ urls, headers: both, body: whole, status });
  }
  return withMetadata(content, {
    contentType: isParsed ? undefined : contentType,
    custom: Rec.of({ http_response: Rec.of({ status, headers, urls }) }),
  });
}

/** Servers call much plain text that isn't, so then the URL's extension decides. */
function formatOf(contentType: string | undefined, url: string): string | undefined {
  const subtype = /^[^/]+\/(?:x-)?([^;\s]+)/.exec(contentType?.toLowerCase() ?? "")?.[1];
  return subtype === "plain" ? extensionOf(new URL(url).pathname).toLowerCase() : subtype;
}
