import {
  arg,
  command,
  compareStrings,
  DateTime,
  localOffsetAt,
  memoized,
  NANOS_PER_SECOND,
  type Offsets,
  Rec,
  rememberedOffsets,
  shellError,
} from "../../protocol/mod.ts";
import { mapItems } from "../shared/cells.ts";
import { parseOffset } from "../shared/local_time.ts";
import { dateFrom } from "./loose_date.ts";
import { ZONE_ALIASES } from "./zone_aliases.ts";

export const dateListTimezone = command({
  name: "date list-timezone",
  description: "List the names of the time zones.",
  io: "nothing -> table",
  examples: [
    [
      "Look for a city",
      "date list-timezone | where timezone =~ Oslo",
      "[[timezone]; [Europe/Oslo]]",
    ],
  ],
  run() {
    const names = new Set([...Intl.supportedValuesOf("timeZone"), ...ZONE_ALIASES.match(/\S+/g)!]);
    return [...names].sort(compareStrings).map((timezone) => Rec.of({ timezone }));
  },
});

export const dateToTimezone = command({
  name: "date to-timezone",
  description: "Show the same instant as the clocks of another zone do.",
  searchTerms: ["tz", "offset", "utc"],
  io: "datetime -> datetime, string -> datetime, list<datetime> -> list<datetime>, " +
    "list<string> -> list<datetime>",
  required: { "time zone": arg("string", "A zone's name, an offset such as +0530, or local") },
  examples: [
    ["By name", "2024-07-01T12:00:00Z | date to-timezone Europe/Oslo", "2024-07-01T14:00:00+02:00"],
    ["By offset", "2024-07-01T12:00:00Z | date to-timezone '-0330'", "2024-07-01T08:30:00-03:30"],
  ],
  run({ "time zone": zone }, input, call) {
    const offsetAt = offsetsOf(zone);
    if (offsetAt === undefined) {
      throw shellError("type_mismatch", "Type mismatch.", {
        label: "invalid time zone",
        span: call.spanOf("time zone"),
        help: "`date list-timezone` shows the names.",
      });
    }
    return mapItems(input, (value) => {
      const { epochNanos } = dateFrom(value);
      return new DateTime(epochNanos, offsetAt(Number(epochNanos / NANOS_PER_SECOND)));
    });
  },
});

/** `undefined` if there is no such zone. */
const offsetsOf = memoized((zone: string): Offsets | undefined => {
  const fixed = parseOffset(zone);
  if (fixed !== undefined) return () => fixed;
  if (zone.toLowerCase() === "local") return localOffsetAt;
  if (!/^[a-z][\w/+-]*$/i.test(zone)) return undefined;
  try {
    return namedOffsets(new Temporal.ZonedDateTime(0n, zone).timeZoneId);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
});

function namedOffsets(zone: string): Offsets {
  return rememberedOffsets((seconds) =>
    new Temporal.ZonedDateTime(BigInt(seconds) * NANOS_PER_SECOND, zone).offsetNanoseconds / 1e9
  );
}
