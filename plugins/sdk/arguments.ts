import { accept, acceptOptional } from "../../protocol/conform.ts";
import { locate } from "../../protocol/error.ts";
import { missingParameter } from "../../protocol/faults.ts";
import type { Parameter, Signature } from "../../protocol/signature.ts";
import type { Span } from "../../protocol/span.ts";
import type { Value } from "../../protocol/value.ts";
import type { Argument, CallArguments } from "../../protocol/wire/call_arguments.ts";

/** Nushell checks only what its parser can see, so a variable may bring a value of any type. */
function checked(
  given: Argument | undefined,
  parameter: Parameter,
  check: typeof acceptOptional,
): Value | undefined {
  try {
    return given && check(given.value, parameter);
  } catch (thrown) {
    throw locate(thrown, given?.span);
  }
}

/** The arguments by parameter name, as `run` takes them. */
export function bindArguments(signature: Signature, { positional, named }: CallArguments): object {
  const { required, optional, rest } = signature;
  const bound: Record<string, unknown> = {};
  let next = 0;
  for (const parameter of required) {
    const given = positional[next++];
    if (given === undefined) throw missingParameter(parameter.name);
    bound[parameter.name] = checked(given, parameter, accept);
  }
  for (const parameter of optional) {
    bound[parameter.name] = checked(positional[next++], parameter, acceptOptional);
  }
  if (rest) bound[rest.name] = positional.slice(next).map((given) => checked(given, rest, accept));
  bound.flags = Object.fromEntries(signature.flags.map((flag) => {
    const value = checked(named.get(flag.name), flag, acceptOptional);
    if (value === undefined && flag.isRequired) throw missingParameter(`--${flag.name}`);
    return [flag.name, flag.isSwitch ? value ?? false : value];
  }));
  return bound;
}

export function spanOfArgument(
  { required, optional, rest }: Signature,
  { head, positional, named }: CallArguments,
  name: string,
  index: number,
): Span {
  const at = [...required, ...optional, rest].findIndex((parameter) => parameter?.name === name);
  return (at < 0 ? named.get(name) : positional[at + index])?.span ?? head;
}
