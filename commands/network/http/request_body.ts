/** Turns a value into a request's body, as its content type says to. */
import { toJson } from "../../../protocol/json_writer.ts";
import {
  ByteStream,
  coerceText,
  collect,
  concatBytes,
  encodeUtf8,
  incorrectValue,
  isList,
  type PipelineData,
  Rec,
  ShellError,
  typeMismatch,
  type Value,
} from "../../../protocol/mod.ts";

export interface Payload {
  readonly body: Uint8Array | ByteStream;
  readonly type: string | undefined;
}

const JSON_TYPE = /[/+]json\s*(?:;|$)/i;

export function payloadOf(data: PipelineData, type: string | undefined): Payload {
  if (data instanceof ByteStream) return { body: data, type };
  const value = collect(data);
  if (value instanceof ShellError) throw value;
  if (type !== undefined && JSON_TYPE.test(type) && !(value instanceof Uint8Array)) {
    const text = typeof value === "string" && isJson(value)
      ? value
      : toJson(value, { indent: "  " });
    const full = type === "application/json" ? `${type}; charset=utf-8` : type;
    return { body: encodeUtf8(text), type: full };
  }
  if (type?.startsWith("application/x-www-form-urlencoded")) {
    return { body: encodeUtf8(new URLSearchParams(pairsOf(value)).toString()), type };
  }
  if (type === "multipart/form-data") return multipart(value);
  if (typeof value === "string") return { body: encodeUtf8(value), type };
  if (value instanceof Uint8Array) return { body: value, type };
  throw typeMismatch("binary or string, or a --content-type such as application/json", value);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The fields of a record, or of a list of names and values in turn. A list gives a name twice. */
export function pairsOf(value: Value): [string, string][] {
  if (value instanceof Rec) {
    return value.entries().flatMap(([name, field]) =>
      (isList(field) ? field : [field]).map((each): [string, string] => [name, coerceText(each)])
    );
  }
  if (!isList(value)) throw typeMismatch("a list or record", value);
  if (value.length % 2 !== 0) throw incorrectValue("a list must hold paired values, as [size 10]");
  return Array.from(
    { length: value.length / 2 },
    (_, i) => [coerceText(value[2 * i]!), coerceText(value[2 * i + 1]!)],
  );
}

function multipart(value: Value): Payload {
  if (!(value instanceof Rec)) throw typeMismatch("a record", value);
  const boundary = crypto.randomUUID();
  const parts = value.entries().flatMap(([key, field]) => {
    const name = key.replace(/["\r\n]/g, encodeURIComponent);
    const isFile = field instanceof Uint8Array;
    const file = isFile ? `; filename="${name}"\r\nContent-Type: application/octet-stream` : "";
    const head = `--${boundary}\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n`;
    return [encodeUtf8(head), isFile ? field : encodeUtf8(coerceText(field)), encodeUtf8("\r\n")];
  });
  return {
    body: concatBytes([...parts, encodeUtf8(`--${boundary}--\r\n`)]),
    type: `multipart/form-data; boundary=${boundary}`,
  };
}
