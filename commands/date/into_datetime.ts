import {
  type Call,
  command,
  DateTime,
  fitsInt,
  flag,
  incompatibleParameters,
  incorrectValue,
  type Int,
  isInt,
  Rec,
  shellError,
  toggle,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { instantAt, parseOffset } from "../shared/local_time.ts";
import { dateParser } from "../shared/strptime.ts";
import { countIn, requireKnownFields } from "../shared/structured_parts.ts";
import { parseLooseDate, unreadableDate } from "./loose_date.ts";
import { patternCodes } from "./pattern_codes.ts";

/** An offset in seconds, this machine's zone, or `undefined` if the flags name neither. */
type Zone = number | "local" | undefined;

const FIELDS = "year month day hour minute second millisecond microsecond nanosecond".split(" ");

export const intoDatetime = command({
  name: "into datetime",
  description: "Convert text, a timestamp in nanoseconds, or a record of parts to a date.",
  category: "conversions",
  searchTerms: ["convert", "strptime", "timestamp"],
  io: "datetime -> datetime, int -> datetime, string -> datetime, " +
    "list<string> -> list<datetime>, list<datetime> -> list<datetime>, table -> table, " +
    "nothing -> table, record -> record, record -> datetime, any -> table",
  rest: cellPaths,
  flags: {
    timezone: flag("string", "The zone for a timestamp or --format: utc or local", "z"),
    offset: flag("int", "The zone for a timestamp or --format, in hours ahead of UTC", "o"),
    format: flag("string", "The layout of the text, as a pattern of % codes", "f"),
    list: toggle("List the codes that a pattern can hold", "l"),
  },
  examples: [
    ["Read a usual layout", "'May 17, 2024 2:30 pm UTC' | into datetime", "2024-05-17T14:30:00Z"],
    ["Give the layout", "'17|05|24' | into datetime -f '%d|%m|%y' -z utc", "2024-05-17"],
    ["Seconds since 1970", "86400 | into datetime -f '%s' -o 2", "1970-01-02T02:00:00+02:00"],
  ],
  run({ rest, flags: { timezone, offset, format, list } }, input, call) {
    if (list) return patternCodes();
    const zone = () => zoneOf(timezone, offset, call);
    const byPattern = format === undefined ? undefined : patternReader(format, call);
    return mapCells(input, rest, (value) => {
      if (value instanceof DateTime) return value;
      if (value instanceof Rec) {
        if ((timezone ?? offset ?? format) === undefined) return fromRecord(value);
        throw incompatibleParameters("a record holds its own timezone, and needs no format");
      }
      if (typeof value !== "string" && !isInt(value)) {
        throw unsupportedInput(value, "string or int");
      }
      if (byPattern !== undefined) return byPattern(String(value), zone());
      const date = typeof value === "string" ? parseLooseDate(value) : undefined;
      return date ?? inZone(timestampOf(value), zone() ?? 0);
    });
  },
});

function zoneOf(name: string | undefined, hours: Int | undefined, call: Call): Zone {
  if (hours !== undefined) {
    if (hours >= -12 && hours <= 12) return Number(hours) * 3600;
  } else if (name === undefined) return undefined;
  else if (/^u(tc)?$/i.test(name)) return 0;
  else if (/^l(ocal)?$/i.test(name)) return "local";
  throw shellError("type_mismatch", "Type mismatch.", {
    label: "Invalid timezone or offset: give utc, local, or from -12 to 12 hours",
    span: call.spanOf(hours === undefined ? "timezone" : "offset"),
  });
}

function inZone(epochNanos: bigint, zone: number | "local"): DateTime {
  return zone === "local" ? DateTime.local(epochNanos) : new DateTime(epochNanos, zone);
}

function timestampOf(value: string | Int): bigint {
  if (isInt(value) || (/^[+-]?\d+$/.test(value) && fitsInt(BigInt(value)))) return BigInt(value);
  throw unreadableDate(value);
}

function patternReader(pattern: string, call: Call) {
  const parse = dateParser(pattern);
  return (text: string, zone: Zone): DateTime => {
    const reading = parse(text);
    const date = reading &&
      instantAt(reading.time, reading.offsetSeconds ?? (zone === "local" ? undefined : zone));
    if (date !== undefined) return zone === undefined ? date : inZone(date.epochNanos, zone);
    throw shellError("cant_convert", "Can't convert to datetime.", {
      label: `could not parse '${text}' as a datetime using format '${pattern}'`,
      span: call.spanOf("format"),
      help: "Without --format, the usual layouts are recognised.",
    });
  };
}

/** Parts larger than the largest one given are those of now; smaller ones are at their least. */
function fromRecord(record: Rec): DateTime {
  requireKnownFields(record, [...FIELDS, "timezone"], "datetime");
  const now = DateTime.now().civil;
  const largest = FIELDS.findIndex((name) => record.has(name));
  const part = (name: string, present: number, least = 0) =>
    Number(
      countIn(record, name) ?? (largest < 0 || FIELDS.indexOf(name) < largest ? present : least),
    );
  const time = {
    year: part("year", now.year),
    month: part("month", now.month, 1),
    day: part("day", now.day, 1),
    hour: part("hour", now.hour),
    minute: part("minute", now.minute),
    second: part("second", now.second),
    nanosecond: part("millisecond", Math.floor(now.nanosecond / 1e6)) * 1e6 +
      part("microsecond", Math.floor(now.nanosecond / 1e3) % 1000) * 1e3 +
      part("nanosecond", now.nanosecond % 1000),
  };
  const offset = offsetIn(record.get("timezone"));
  const date = time.second < 60 && time.nanosecond < 1e9 ? instantAt(time, offset) : undefined;
  if (date === undefined) {
    throw incorrectValue("these parts do not represent a valid date and time");
  }
  return date;
}

function offsetIn(timezone: Value | undefined): number | undefined {
  if (timezone === undefined) return undefined;
  if (typeof timezone !== "string") throw unsupportedInput(timezone, "string");
  const offset = parseOffset(timezone);
  if (offset === undefined) throw incorrectValue("invalid timezone: write it like +02:00");
  return offset;
}
