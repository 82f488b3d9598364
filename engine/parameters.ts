/** How a closure or custom command takes each of its arguments. */
import type { Routine } from "../parser/ast.ts";
import {
  CellPath,
  hasType,
  type List,
  missingParameter,
  type Parameter,
  parametersOf,
  typeOfShape,
  type Value,
} from "../protocol/mod.ts";
import { acceptStrictly } from "../protocol/conform.ts";
import type { Frame } from "./frame.ts";
import { absentValue } from "./named_arguments.ts";

export function defaultOf({ signature }: Routine, parameter: Parameter): Value {
  return parameter.default ?? absentValue(signature, parameter) ?? null;
}

/** Makes the function that checks one parameter's argument, or supplies its default. */
export function binder(
  routine: Routine,
  slot: number,
): (frame: Frame, value: Value | undefined) => Value {
  const { signature } = routine;
  const parameter = parametersOf(signature)[slot]!;
  const type = typeOfShape(parameter.shape);
  const isRequired = slot < signature.required.length;
  const check = (frame: Frame, value: Value, index?: number) => {
    if (hasType(value, type)) return value;
    const conformed = acceptStrictly(value, type, frame.site?.spanAt(slot, index));
    return conformed instanceof CellPath ? value : conformed;
  };
  if (parameter === signature.rest) {
    return (frame, values = []) => (values as List).map((each, i) => check(frame, each, i));
  }
  return (frame, value) => {
    if (value !== undefined) return value === null && !isRequired ? null : check(frame, value);
    if (isRequired) throw missingParameter(parameter.name, routine.span);
    return defaultOf(routine, parameter);
  };
}
