/** PostgreSQL's text as values. What no value could hold exactly stays text. */
import { fitsInt } from "../../protocol/int.ts";
import { fromJson } from "../../protocol/json_reader.ts";
import { fromNuon } from "../../protocol/nuon_reader.ts";
import { DateTime, Duration, Filesize, Float, type Int, int, type Value } from "../sdk/mod.ts";
import type { ColumnKind } from "./column_kinds.ts";

export type CellReader = (text: string) => Value;

const readText: CellReader = (text) => text;
const readInt = (text: string): Int => text.length < 16 ? Number(text) : int(BigInt(text));
const readFloat: CellReader = (text) => new Float(Number(text));

function readNumeric(text: string): Value {
  if (/^-?\d+$/.test(text)) return fitsInt(BigInt(text)) ? int(BigInt(text)) : text;
  const digits = (decimal: string) => decimal.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "");
  const number = Number(text);
  return digits(String(number)) === digits(text) ? new Float(number) : text;
}

/** A time with no zone is taken to be in UTC. */
function readDate(text: string): Value {
  const [, local = text, hours, minutes = "00", seconds = "00"] =
    /^(.* [\d:.]+)([+-]\d\d)(?::(\d\d))?(?::(\d\d))?$/.exec(text) ?? [];
  const date = DateTime.parse(hours === undefined ? local : `${local}${hours}:${minutes}`);
  if (date === undefined) return text;
  // Zones of long ago have offsets with seconds, which a datetime can't show.
  const extra = BigInt(seconds) * 1_000_000_000n * (hours?.[0] === "-" ? -1n : 1n);
  return new DateTime(date.epochNanos - extra, date.offsetSeconds);
}

/** Months and years have no fixed length, so an interval with any stays text. */
function readInterval(text: string): Value {
  const found = /^(?:([+-]?\d+) days? ?)?(?:([+-]?)(\d+):(\d\d):(\d\d)(?:\.(\d+))?)?$/.exec(text);
  if (found === null) return text;
  const [, days = "0", sign, hours = "0", minutes = "0", seconds = "0", fraction = ""] = found;
  const whole = (BigInt(hours) * 60n + BigInt(minutes)) * 60n + BigInt(seconds);
  const clock = whole * 1_000_000_000n + BigInt(fraction.padEnd(9, "0"));
  const nanos = BigInt(days) * 86_400_000_000_000n + (sign === "-" ? -clock : clock);
  return fitsInt(nanos) ? new Duration(int(nanos)) : text;
}

function arrayReader(readItem: CellReader): CellReader {
  return (text) => {
    const open: Value[][] = [[]];
    // An array that doesn't start at 1 has its bounds in front.
    const tokens = text.slice(text.indexOf("{")).matchAll(/"((?:[^"\\]|\\.)*)"|[{}]|[^,{}]+/gs);
    for (const [token, quoted] of tokens) {
      if (token === "{") open.push([]);
      else if (token === "}") open.at(-2)!.push(open.pop()!);
      else if (token === "NULL") open.at(-1)!.push(null);
      else open.at(-1)!.push(readItem(quoted?.replace(/\\(.)/gs, "$1") ?? token));
    }
    return open[0]![0]!;
  };
}

/** The number of each type that we read, the number of its array, and the reader. */
const TYPES: readonly (readonly [number, number, CellReader])[] = [
  [16, 1000, (text) => text === "t"], // bool
  [17, 1001, (text) => Uint8Array.fromHex(text.slice(2))], // bytea
  [19, 1003, readText], // name
  [20, 1016, readInt], // int8
  [21, 1005, readInt], // int2
  [23, 1007, readInt], // int4
  [25, 1009, readText], // text
  [26, 1028, readInt], // oid
  [114, 199, (text) => fromJson(text)], // json
  [700, 1021, readFloat], // float4
  [701, 1022, readFloat], // float8
  [1042, 1014, readText], // char
  [1043, 1015, readText], // varchar
  [1082, 1182, readDate], // date
  [1114, 1115, readDate], // timestamp
  [1184, 1185, readDate], // timestamptz
  [1186, 1187, readInterval], // interval
  [1700, 1231, readNumeric], // numeric
  [2950, 2951, readText], // uuid
  [3802, 3807, (text) => fromJson(text)], // jsonb
];

export function readerFor(typeId: number, marked: ColumnKind | undefined): CellReader {
  const [single, , read] = TYPES.find(([one, many]) => one === typeId || many === typeId) ?? [];
  if (marked === "filesize" && read === readInt) return (text) => new Filesize(readInt(text));
  if (marked === "duration" && read === readInt) return (text) => new Duration(readInt(text));
  if (marked === "nuon" && read === readText) return fromNuon;
  if (read === undefined) return readText;
  return single === typeId ? read : arrayReader(read);
}
