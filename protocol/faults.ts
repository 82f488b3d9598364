/** Errors that many commands raise. Each points at the running command unless given a span. */
import { type ShellError, shellError } from "./error.ts";
import type { Span } from "./span.ts";
import { describeType, typeOf } from "./type.ts";
import type { Value } from "./value.ts";

/** A value's type as errors name it. */
export function typeName(value: Value): string {
  return describeType(typeOf(value));
}

/** The pipeline brought a kind of value that the command can't work on. */
export function unsupportedInput(found: Value, expected: string, span?: Span): ShellError {
  return wrongInputType(typeName(found), expected, span);
}

export function wrongInputType(found: string, expected: string, span?: Span): ShellError {
  return shellError("only_supports_this_input_type", "Input type not supported.", {
    label: `only ${expected} input is supported, but got ${found}`,
    span,
  });
}

export function typeMismatch(expected: string, found: Value, span?: Span): ShellError {
  return shellError("type_mismatch", "Type mismatch.", {
    label: `expected ${expected}, got ${typeName(found)}`,
    span,
  });
}

export function cantConvert(found: Value, target: string, span?: Span, help?: string): ShellError {
  return shellError("cant_convert", `Can't convert to ${target}.`, {
    label: `can't convert ${typeName(found)} to ${target}`,
    span,
    help,
  });
}

/** The type is right but the value is not; `why` says what would be. */
export function incorrectValue(why: string, span?: Span, help?: string): ShellError {
  return shellError("incorrect_value", "Incorrect value.", { label: why, span, help });
}

export function missingParameter(name: string, span?: Span): ShellError {
  return shellError("missing_parameter", `Missing parameter: ${name}.`, {
    label: `needs a value for ${name}`,
    span,
  });
}

export function incompatibleParameters(why: string, span?: Span): ShellError {
  return shellError("incompatible_parameters", "Incompatible parameters.", { label: why, span });
}

export function columnDefinedTwice(name: string, span?: Span): ShellError {
  return shellError("column_defined_twice", `Record field or table column used twice: ${name}`, {
    label: "field redefined here",
    span,
  });
}

/** Something Nushell has and nook does not. */
export function notSupported(what: string, span?: Span, help?: string): ShellError {
  return shellError("not_supported", `nook does not support ${what}.`, {
    label: "not supported",
    span,
    help,
  });
}

/** The input's type is right, but the operation has no answer for it. */
export function outOfDomain(why: string, span?: Span): ShellError {
  return shellError("unsupported_input", "Unsupported input", { label: why, span });
}
