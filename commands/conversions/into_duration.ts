import {
  cantConvert,
  command,
  Duration,
  DURATION_UNITS,
  flag,
  Float,
  incompatibleParameters,
  incorrectValue,
  isInt,
  nanosPerUnit,
  Rec,
  scaleDecimal,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { countIn, requireKnownFields } from "../shared/structured_parts.ts";
import { DURATION_FIELDS } from "./into_record.ts";
import { invalidUnit, wholeAmount } from "./units.ts";

export const intoDuration = command({
  name: "into duration",
  description: "Convert text, a number or a record of parts to a duration.",
  searchTerms: ["convert", "time", "period"],
  io: "int -> duration, float -> duration, string -> duration, duration -> duration, " +
    "record -> record, record -> duration, table -> table",
  rest: cellPaths,
  flags: {
    unit: flag("string", "The unit of a bare number; ns by default", "u", {
      choices: [...DURATION_UNITS.keys()],
    }),
  },
  examples: [
    ["Read units", "'1hr 15min' | into duration", "75min"],
    ["Read a stopwatch", "'0:01:30.5' | into duration", "90500ms"],
    ["Give a number its unit", "2.5 | into duration --unit day", "60hr"],
  ],
  run({ rest, flags: { unit } }, input, call) {
    const scale = nanosPerUnit(unit ?? "ns");
    if (scale === undefined) throw invalidUnit(unit!, DURATION_UNITS.keys(), call.spanOf("unit"));
    return mapCells(input, rest, (value) => {
      if (value instanceof Duration) return value;
      if (value instanceof Rec && unit !== undefined) {
        throw incompatibleParameters("a record holds its own units", call.spanOf("unit"));
      }
      return new Duration(wholeAmount(nanosOf(value, scale), "duration"));
    });
  },
});

function nanosOf(value: Value, scale: bigint): bigint | number {
  if (isInt(value)) return BigInt(value) * scale;
  if (value instanceof Float) return scaleDecimal(String(value.value), scale) ?? NaN;
  if (value instanceof Rec) return fromRecord(value);
  if (typeof value !== "string") throw unsupportedInput(value, "string or duration");
  const words = value.match(/\S+/g) ?? [];
  return scaleDecimal(value.trim(), scale) ??
    words.reduce((sum, word) => sum + (word.includes(":") ? fromClock(word) : fromWord(word)), 0n);
}

function fromWord(word: string): bigint {
  const [, amount = "", unit = word] = /^(-?[\d.].*?)(\p{L}*)$/u.exec(word) ?? [];
  const scale = nanosPerUnit(unit);
  if (scale === undefined) throw invalidUnit(unit, DURATION_UNITS.keys());
  const nanos = scaleDecimal(amount.replaceAll("_", ""), scale);
  if (nanos !== undefined) return nanos;
  throw cantConvert(word, "duration", undefined, "Put a space between parts, as in 1hr 30min.");
}

function fromClock(word: string): bigint {
  const [, hours, minutes, seconds] = /^(\d+):([0-5]?\d):([0-5]?\d(?:\.\d{1,9})?)$/.exec(word) ??
    [];
  if (hours === undefined) {
    throw incorrectValue(`'${word}' is not hours:minutes:seconds, with the last two under 60`);
  }
  const second = 1_000_000_000n;
  return (BigInt(hours) * 60n + BigInt(minutes!)) * 60n * second + scaleDecimal(seconds!, second)!;
}

function fromRecord(record: Rec): bigint {
  requireKnownFields(record, [...DURATION_FIELDS, "sign"], "duration");
  const nanos = DURATION_UNITS.values().reduce(
    (sum, scale, i) => sum + BigInt(countIn(record, DURATION_FIELDS[i]!) ?? 0) * scale,
    0n,
  );
  const sign = record.has("sign") ? record.get("sign")! : "+";
  if (typeof sign !== "string") throw unsupportedInput(sign, "string");
  if (sign !== "+" && sign !== "-") throw incorrectValue("Invalid sign: it must be + or -");
  return sign === "-" ? -nanos : nanos;
}
