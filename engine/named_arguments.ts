/** The object in which a built-in or plugin command gets its arguments. */
import {
  type Arguments,
  flagKey,
  type List,
  type Parameter,
  parametersOf,
  type Signature,
  type Value,
} from "../protocol/mod.ts";

export const NO_ITEMS: List = [];

/** What a parameter holds if no argument is given for it. */
export function absentValue(signature: Signature, parameter: Parameter): Value | undefined {
  if (parameter === signature.rest) return NO_ITEMS;
  return "isSwitch" in parameter && parameter.isSwitch ? false : undefined;
}

/** `slots` follows `parametersOf`, and its values have been checked. */
export function namedArguments(
  signature: Signature,
  slots: readonly (Value | undefined)[],
): Arguments {
  const parameters = parametersOf(signature);
  const flagSlot = parameters.length - signature.flags.length;
  const fields = parameters.map((parameter, slot): [string, unknown] => [
    slot < flagSlot ? parameter.name : flagKey(signature.flags[slot - flagSlot]!),
    slots[slot] === undefined ? absentValue(signature, parameter) : slots[slot],
  ]);
  const flags = Object.fromEntries(fields.splice(flagSlot));
  fields.push(["flags", flags]);
  return Object.fromEntries(fields) as Arguments;
}
