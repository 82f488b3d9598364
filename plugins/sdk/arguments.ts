import { CellPath } from "../../protocol/cell_path.ts";
import { cantConvert, missingParameter } from "../../protocol/faults.ts";
import { isInt } from "../../protocol/int.ts";
import { typeOfShape } from "../../protocol/shape.ts";
import type { Parameter, Signature } from "../../protocol/signature.ts";
import type { Span } from "../../protocol/span.ts";
import { describeType, hasType } from "../../protocol/type.ts";
import { Float, Glob, type Value } from "../../protocol/value.ts";
import type { Argument, CallArguments } from "../../protocol/wire/call_arguments.ts";

/** Nushell checks only what its parser can see, so a variable may bring a value of any type. */
function checked({ value, span }: Argument, { shape }: Parameter): Value {
  const type = typeOfShape(shape);
  if (type === "float" && isInt(value)) return new Float(Number(value));
  if (hasType(value, type) || (type === "glob" && typeof value === "string")) return value;
  if (type === "string" && value instanceof Glob) return value.pattern;
  if (type === "cell-path") return CellPath.from(value, span);
  throw cantConvert(value, describeType(type), span);
}

/** Null counts as not given, unless the parameter can take it. */
function checkedIfGiven(given: Argument | undefined, parameter: Parameter): Value | undefined {
  const isAbsent = given === undefined ||
    (given.value === null && !hasType(null, typeOfShape(parameter.shape)));
  return isAbsent ? undefined : checked(given, parameter);
}

/** The arguments by parameter name, as `run` takes them. */
export function bindArguments(signature: Signature, { positional, named }: CallArguments): object {
  const { required, optional, rest } = signature;
  const bound: Record<string, unknown> = {};
  let next = 0;
  for (const parameter of required) {
    const given = positional[next++];
    if (given === undefined) throw missingParameter(parameter.name);
    bound[parameter.name] = checked(given, parameter);
  }
  for (const parameter of optional) {
    bound[parameter.name] = checkedIfGiven(positional[next++], parameter);
  }
  if (rest) bound[rest.name] = positional.slice(next).map((given) => checked(given, rest));
  bound.flags = Object.fromEntries(signature.flags.map((flag) => {
    const value = checkedIfGiven(named.get(flag.name), flag);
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
