import {
  coerceText,
  collect,
  command,
  DateTime,
  Duration,
  DURATION_UNITS,
  incorrectValue,
  isList,
  isSequence,
  itemsOf,
  type ListStream,
  Rec,
  typeMismatch,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";

/** What a record calls each of `DURATION_UNITS`. */
export const DURATION_FIELDS = [
  "week",
  "day",
  "hour",
  "minute",
  "second",
  "millisecond",
  "microsecond",
  "nanosecond",
];

export const intoRecord = command({
  name: "into record",
  description: "Make a record from pairs, from other records, or from the parts of a time.",
  searchTerms: ["convert"],
  io: "datetime -> record, duration -> record, list<any> -> record, record -> record",
  examples: [
    ["From pairs", "[[x 1] [y 2]] | into record", "{x: 1, y: 2}"],
    ["Merge records", "[{x: 1} {y: 2} {x: 3}] | into record", "{x: 3, y: 2}"],
    ["Split a duration", "90min | into record", "{hour: 1, minute: 30, sign: '+'}"],
  ],
  run(_, input) {
    if (isSequence(input)) return fromItems(itemsOf(input));
    const value = collect(input);
    if (value instanceof Rec) return value;
    if (value instanceof DateTime) return fromDate(value);
    if (value instanceof Duration) return fromDuration(BigInt(value.nanos));
    throw unsupportedInput(value, "datetime, duration, list or record");
  },
});

function fromItems(items: ListStream): Rec {
  const fields = new Map<string, Value>();
  let expected: "record" | "list with two elements" | undefined;
  items.forEach((item) => {
    if (item instanceof Rec && (expected ??= "record") === "record") {
      const { keys, values } = item;
      for (let i = 0; i < keys.length; i++) fields.set(keys[i]!, values[i]!);
    } else if (isList(item) && (expected ??= "list with two elements") !== "record") {
      if (item.length !== 2) {
        throw incorrectValue(`expected a list with two elements, but found ${item.length}`);
      }
      fields.set(coerceText(item[0]!), item[1]!);
    } else throw typeMismatch(expected ?? "record or list with two elements", item);
  });
  return Rec.from(fields);
}

function fromDate(date: DateTime): Rec {
  const { year, month, day, hour, minute, second, nanosecond } = date.civil;
  return Rec.of({
    year,
    month,
    day,
    hour,
    minute,
    second,
    millisecond: Math.floor(nanosecond / 1e6),
    microsecond: Math.floor(nanosecond / 1e3) % 1000,
    nanosecond: nanosecond % 1000,
    timezone: date.offsetText(),
  });
}

function fromDuration(nanos: bigint): Rec {
  const fields: [string, Value][] = nanos === 0n ? [["second", 0]] : [];
  let rest = nanos < 0n ? -nanos : nanos;
  DURATION_UNITS.values().forEach((scale, i) => {
    if (rest >= scale) fields.push([DURATION_FIELDS[i]!, Number(rest / scale)]);
    rest %= scale;
  });
  return Rec.from([...fields, ["sign", nanos < 0n ? "-" : "+"]]);
}
