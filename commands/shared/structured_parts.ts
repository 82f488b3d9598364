/** Checks on records that spell out a date, a duration or a path, part by part. */
import {
  incorrectValue,
  type Int,
  isInt,
  type Rec,
  shellError,
  unsupportedInput,
} from "../../protocol/mod.ts";

export function requireKnownFields(record: Rec, known: readonly string[], what: string): void {
  const stray = record.keys.find((key) => !known.includes(key));
  if (stray === undefined) return;
  throw shellError("unsupported_input", "Unsupported input", {
    label: `column '${stray}' is not valid for a structured ${what}`,
    help: `The columns are ${known.join(", ")}.`,
  });
}

/** A field that, if it is there, must be an int that is not negative. */
export function countIn(record: Rec, name: string): Int | undefined {
  const value = record.get(name);
  if (value === undefined) return undefined;
  if (!isInt(value)) throw unsupportedInput(value, "int");
  if (value < 0) throw incorrectValue(`the ${name} should be positive`);
  return value;
}
