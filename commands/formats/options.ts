/** Flags and input handling that several formats share. */
import {
  type Call,
  collect,
  flag,
  type FlagValues,
  isInt,
  itemsOf,
  type PipelineData,
  Range,
  shellError,
  type Sources,
  type Span,
  toggle,
  typeMismatch,
  type Value,
} from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";

export const serializeFlag = { serialize: toggle("Write each closure as its source text", "s") };

export function closureSources(flags: { serialize: boolean }, call: Call): Sources | undefined {
  return flags.serialize ? call.sources : undefined;
}

export const indentFlags = {
  indent: flag("number", "Indent by this many spaces", "i"),
  tabs: flag("number", "Indent by this many tabs", "t"),
};

/** One level of the indentation that the flags ask for, if they do. */
export function indentOf(flags: FlagValues<typeof indentFlags>, call: Call): string | undefined {
  const name = flags.tabs === undefined ? "indent" : "tabs";
  const width = flags[name];
  if (width === undefined) return undefined;
  if (!isInt(width)) throw typeMismatch("int", width, call.spanOf(name));
  return (name === "tabs" ? "\t" : " ").repeat(countOf(width, call.spanOf(name)));
}

/** The text of a flag that takes one of a few words; the first of them if it is not given. */
export function choiceOf<const T extends string>(
  given: string | undefined,
  choices: readonly T[],
  span: Span,
  kind = "invalid_value",
): T {
  const chosen = given === undefined ? choices[0] : choices.find((choice) => choice === given);
  if (chosen !== undefined) return chosen;
  throw shellError(kind, "Invalid value.", {
    label: `the possible values are ${choices.join(", ")}, but got '${given}'`,
    span,
  });
}

/** The input as one value, with a range counted out into a list. */
export function collectData(input: PipelineData): Value {
  if (!(input instanceof Range)) return collect(input);
  if (input.end !== undefined) return itemsOf(input).collect();
  throw shellError("error", "Cannot create range", {
    label: "unbounded ranges are not allowed when converting to this format",
    help: "Give the range an end, or use `first`.",
  });
}
