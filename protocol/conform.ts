/** Run-time checks of arguments against the shapes of their parameters. */
import { CellPath } from "./cell_path.ts";
import { ShellError, shellError } from "./error.ts";
import { cantConvert, typeName } from "./faults.ts";
import { isInt } from "./int.ts";
import { mayBeKind } from "./operand_types.ts";
import { type Shape, typeOfShape } from "./shape.ts";
import type { Parameter } from "./signature.ts";
import type { Span } from "./span.ts";
import { describeType, hasType, optionsOf, type Type } from "./type.ts";
import { CustomValue, Float, Glob, isList, type List, type Value } from "./value.ts";

const shapeTypes = new WeakMap<Exclude<Shape, string>, Type>();

function typeFor(shape: Shape): Type {
  return typeof shape === "string"
    ? typeOfShape(shape)
    : shapeTypes.getOrInsertComputed(shape, typeOfShape);
}

/** Whether an argument known at compile time can go to a built-in command as it is. */
export function needsNoCheck(
  known: "closure" | { value: Value | undefined },
  { shape }: Parameter,
) {
  if (shape === "any" || shape === "external-argument") return true;
  if (known === "closure") return mayBeKind(typeFor(shape), "closure");
  return known.value !== undefined && known.value !== null && hasType(known.value, typeFor(shape));
}

/** The value as the type, if it is one or stands for one; else `undefined`. */
export function conform(value: Value, type: Type): Value | undefined {
  if (hasType(value, type)) return value;
  if (value instanceof ShellError) throw value;
  if (value instanceof CustomValue) return conform(value.toBase(), type);
  for (const option of optionsOf(type)) {
    if (option === "glob" && typeof value === "string") return value;
    if (option === "string" && value instanceof Glob) return value.pattern;
    if (option === "cell-path" && (typeof value === "string" || typeof value === "number")) {
      return CellPath.from(value);
    }
    if (typeof option === "object" && option.kind === "list" && isList(value)) {
      const items = value.map((item) => conform(item, option.item));
      if (!items.includes(undefined)) return items as List;
    }
  }
  return undefined;
}

/** An argument for a built-in command, which also takes an int for a float. */
export function accept(value: Value, { shape }: Parameter): Value {
  if (shape === "cell-path" && (typeof value === "string" || typeof value === "number")) {
    return CellPath.from(value);
  }
  if (shape === "float" && isInt(value)) return new Float(Number(value));
  return acceptStrictly(value, typeFor(shape));
}

export function acceptStrictly(value: Value, type: Type, span?: Span): Value {
  const conformed = conform(value, type);
  if (conformed === undefined) throw cantConvert(value, describeType(type), span);
  return conformed;
}

/** Null counts as not given, unless the parameter can take it. */
export function acceptOptional(value: Value, parameter: Parameter): Value | undefined {
  if (value !== null || hasType(null, typeFor(parameter.shape))) return accept(value, parameter);
  return "isSwitch" in parameter && parameter.isSwitch ? false : undefined;
}

export function spreadItems(value: Value): List {
  if (isList(value)) return value;
  if (value === null) return [];
  if (value instanceof ShellError) throw value;
  throw shellError("cannot_spread_as_list", "Not a list", {
    label: `cannot spread value of type ${typeName(value)}`,
  });
}

export function acceptEach(values: Value, parameter: Parameter): List {
  return spreadItems(values).map((value) => accept(value, parameter));
}
