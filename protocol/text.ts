import { DateTime } from "./datetime.ts";
import type { Environment } from "./environment.ts";
import { ShellError } from "./error.ts";
import { cantConvert } from "./faults.ts";
import { Rec } from "./record.ts";
import {
  durationText,
  type FilesizeStyle,
  filesizeText,
  floatText,
  relativeDateText,
} from "./scalar_text.ts";
import { dateFormatter } from "./strftime.ts";
import { decodeUtf8 } from "./utf8.ts";
import {
  Closure,
  CustomValue,
  Duration,
  Filesize,
  Float,
  Glob,
  isList,
  type Value,
} from "./value.ts";

export interface TextStyle {
  /** Between the items of a list or record. */
  readonly separator?: string;
  readonly filesize?: FilesizeStyle;
  readonly largestDurationUnit?: string;
  /** A pattern of `%` codes. */
  readonly datePattern?: string;
}

let latest: { readonly config: Value | undefined; readonly style: TextStyle } | undefined;

/** The style that `$env.config` asks for. */
export function textStyleOf(env: Environment): TextStyle {
  const config = env.get("config");
  if (latest !== undefined && latest.config === config) return latest.style;
  const text = (...keys: string[]) => {
    const setting = env.setting(...keys);
    return typeof setting === "string" ? setting : undefined;
  };
  const style = {
    filesize: env.filesizeStyle,
    largestDurationUnit: text("duration_max_unit"),
    datePattern: text("datetime_format", "normal"),
  };
  latest = { config, style };
  return style;
}

/** Any value as a person reads it; this is what string interpolation gives. */
export function toText(value: Value, style?: TextStyle): string {
  if (typeof value === "string") return value;
  if (typeof value !== "object") return String(value);
  if (value === null) return "";
  if (value instanceof Float) return floatText(value.value);
  if (value instanceof Filesize) return filesizeText(value.bytes, style?.filesize);
  if (value instanceof Duration) return durationText(value.nanos, style?.largestDurationUnit);
  if (value instanceof DateTime) {
    if (style?.datePattern !== undefined) return dateFormatter(style.datePattern)(value);
    return `${value.toRfc2822()} (${relativeDateText(value)})`;
  }
  if (value instanceof Glob) return value.pattern;
  if (value instanceof Uint8Array) return `[${value.join(", ")}]`;
  if (value instanceof Closure) return `closure_${value.code.id}`;
  if (value instanceof ShellError) throw value;
  if (value instanceof CustomValue) return toText(value.toBase(), style);
  if (isList(value)) {
    const items = value.map((item) => toText(item, { ...style, separator: ", " }));
    return `[${items.join(style?.separator ?? ", ")}]`;
  }
  if (value instanceof Rec) {
    const fields = value.entries().map(([key, field]) =>
      `${key}: ${toText(field, { ...style, separator: ", " })}`
    );
    return `{${fields.join(style?.separator ?? ", ")}}`;
  }
  return value.toString();
}

/** The text of a value that has one plain spelling, as a key or an argument needs; else an error. */
export function coerceText(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value !== "object") return String(value);
  if (value instanceof Float) return floatText(value.value).replace(/\.0$/, "");
  if (value instanceof Glob) return value.pattern;
  if (value instanceof DateTime) return timestampText(value);
  if (value instanceof ShellError) throw value;
  const text = value instanceof Uint8Array ? decodeUtf8(value) : undefined;
  if (text === undefined) throw cantConvert(value, "string");
  return text;
}

/** RFC 3339 with at least milliseconds, and `Z` for UTC. */
function timestampText(date: DateTime): string {
  return date.toString().replace(/(?<=T[\d:]{8})(?!\.)/, ".000").replace("+00:00", "Z");
}
