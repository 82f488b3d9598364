import {
  cantConvert,
  collect,
  command,
  DateTime,
  decodeUtf8,
  Filesize,
  fitsInt,
  Float,
  Glob,
  int,
  isInt,
  toggle,
  type Value,
} from "../../../protocol/mod.ts";
import { instantAt } from "../../shared/local_time.ts";

const INT = /^(?:-?\d+|-?\d{1,3}(?:[,_]\d{3})+)$/;
const FLOAT = /^[-+]?(?:(?:\d*\.\d+|\d+(?=e))(?:e[-+]?\d+)?|\d+\.)$/i;
const NOT_FINITE = /^[-+]?(?:inf|NaN)$/;
const TIME = String
  .raw`(?:[T ](?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?<fraction>\.\d+)?)?`;
const YEAR_FIRST = String.raw`^(?<year>\d{4})[-/](?<a>\d\d?)[-/](?<b>\d\d?)${TIME}` +
  String.raw` ?(?<zone>Z|[-+]\d\d:?\d\d)?)?$`;
const YEAR_LAST = String.raw`^(?<a>\d\d?)[-/](?<b>\d\d?)[-/](?<year>\d{4})${TIME})?$`;
const DATES = [new RegExp(YEAR_FIRST), new RegExp(YEAR_LAST)] as const;

function readDate(text: string, prefersDayFirst: boolean): DateTime | undefined {
  const yearFirst = DATES[0].exec(text);
  const parts = (yearFirst ?? DATES[1].exec(text))?.groups;
  if (parts === undefined) return undefined;
  const { year, hour = "00", minute = "00", second = "00", fraction = "", zone } = parts;
  const [a, b] = [parts.a!.padStart(2, "0"), parts.b!.padStart(2, "0")];
  const isDayFirst = yearFirst === null && (a > "12" || (prefersDayFirst && b <= "12"));
  const day = `${year}-${isDayFirst ? `${b}-${a}` : `${a}-${b}`}`;
  if (DateTime.parse(day) === undefined) return undefined;
  const civil = `${day}T${hour}:${minute}:${second}${fraction}`;
  const date = DateTime.parse(civil + (zone ?? "").replace(/(\d\d)(\d\d)$/, "$1:$2"));
  if (date === undefined) throw cantConvert(text, "datetime");
  return zone === undefined ? instantAt(date.civil) : date;
}

function readScalar(text: string, prefersDayFirst: boolean): Value {
  if (/^(?:true|false)$/i.test(text)) return text.length === 4;
  if (FLOAT.test(text)) return new Float(Number(text));
  if (NOT_FINITE.test(text)) return new Float(Number(text.replace("inf", "Infinity")));
  if (!INT.test(text)) return readDate(text, prefersDayFirst) ?? text;
  const number = BigInt(text.replace(/[,_]/g, ""));
  if (!fitsInt(number)) throw cantConvert(text, "int", undefined, "It needs more than 64 bits.");
  return int(number);
}

export const detectType = command({
  name: "detect type",
  description: "Turn text into the bool, number or date that it spells, if it spells one.",
  io: "string -> any, any -> any",
  flags: {
    "prefer-filesize": toggle("Take whole numbers as file sizes", "f"),
    "prefer-dmy": toggle("Read 03/04/2024 as the third of April"),
  },
  examples: [
    ["Type each item", "['7' '2.5' 'TRUE' 'tea'] | each { detect type }", "[7, 2.5, true, tea]"],
    ["Read a size", "'2,048' | detect type --prefer-filesize", "2048b"],
  ],
  run({ flags }, input) {
    const value = collect(input);
    const text = value instanceof Uint8Array
      ? decodeUtf8(value)
      : value instanceof Glob
      ? value.pattern
      : value;
    const typed = typeof text === "string" ? readScalar(text, flags["prefer-dmy"]) : value;
    if (typeof typed === "string") return value;
    return flags["prefer-filesize"] && isInt(typed) ? new Filesize(typed) : typed;
  },
});
