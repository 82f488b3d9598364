import {
  arg,
  command,
  Duration,
  DURATION_UNITS,
  Filesize,
  FILESIZE_UNITS,
  filesizeText,
  unsupportedInput,
} from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { fixedText, shortestText } from "../shared/number_text.ts";
import { invalidUnit } from "./units.ts";

const DAY = DURATION_UNITS.get("day")!;
const TIME_UNITS = new Map([
  ...DURATION_UNITS,
  ["month", 30n * DAY],
  ["yr", 365n * DAY],
  ["dec", 3650n * DAY],
]);

export const formatDuration = command({
  name: "format duration",
  description: "Write a duration in one unit.",
  category: "strings",
  io: "duration -> string, list<duration> -> list<string>, table -> table",
  isConst: true,
  required: { "format value": arg("string", "The unit", { choices: [...TIME_UNITS.keys()] }) },
  rest: cellPaths,
  examples: [["In hours", "[2day 90min] | format duration hr", "['48 hr', '1.50 hr']"]],
  run({ "format value": written, rest }, input, call) {
    const unit = written.toLowerCase().replace(/^[u\u03bc]s$/, "µs");
    const scale = TIME_UNITS.get(unit);
    if (scale === undefined) {
      throw invalidUnit(written, TIME_UNITS.keys(), call.spanOf("format value"));
    }
    const precision = Number(call.env.setting("float_precision") ?? 2);
    return mapCells(input, rest, (value) => {
      if (!(value instanceof Duration)) throw unsupportedInput(value, "duration");
      if (scale === 1n) return `${value.nanos} ${unit}`;
      const amount = Number(value.nanos) / Number(scale);
      const text = Number.isInteger(amount) ? shortestText(amount) : fixedText(amount, precision);
      return `${text} ${unit}`;
    });
  },
});

export const formatFilesize = command({
  name: "format filesize",
  description: "Write a filesize in one unit.",
  category: "strings",
  io: "filesize -> string, table -> table, record -> record",
  isConst: true,
  required: { "format value": arg("string", "The unit", { choices: [...FILESIZE_UNITS.keys()] }) },
  rest: cellPaths,
  examples: [["In binary units", "3MiB | format filesize KiB", "'3072 KiB'"]],
  run({ "format value": unit, rest }, input, call) {
    const scale = FILESIZE_UNITS.get(unit);
    if (scale === undefined) {
      throw invalidUnit(unit, FILESIZE_UNITS.keys(), call.spanOf("format value"));
    }
    const places = Number(call.env.setting("float_precision") ?? 2);
    return mapCells(input, rest, (value) => {
      if (!(value instanceof Filesize)) throw unsupportedInput(value, "filesize");
      const precision = BigInt(value.bytes) % scale === 0n ? 0 : places;
      return filesizeText(value.bytes, { unit, precision, showUnit: true });
    });
  },
});
