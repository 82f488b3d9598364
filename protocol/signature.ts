import type { Shape } from "./shape.ts";
import type { Type } from "./type.ts";
import type { Value } from "./value.ts";

/** Where a parameter's completions come from: a fixed list, or a command to run. */
export type Completer = readonly string[] | { readonly name: string };

export interface Parameter {
  readonly name: string;
  readonly shape: Shape;
  readonly description: string;
  readonly default?: Value;
  readonly completer?: Completer;
}

/** `name` is the long form without its dashes; it is empty for a flag with only a short form. */
export interface Flag extends Parameter {
  readonly short?: string;
  /** Takes no value, except as `--name=false`. Its shape is `bool`. */
  readonly isSwitch: boolean;
  readonly isRequired?: boolean;
}

export interface Signature {
  readonly required: readonly Parameter[];
  readonly optional: readonly Parameter[];
  readonly rest?: Parameter;
  /** Without `--help`, which every command has. */
  readonly flags: readonly Flag[];
  /** Pairs of input and output type. None means anything in, anything out. */
  readonly io: readonly (readonly [Type, Type])[];
  /** Flags and arguments that are not declared go to the rest parameter as text. */
  readonly passesUnknown?: boolean;
}

export const EMPTY_SIGNATURE: Signature = { required: [], optional: [], flags: [], io: [] };

/** The parameter that the positional argument at `index` fills. */
export function positionalAt(signature: Signature, index: number): Parameter | undefined {
  const { required, optional, rest } = signature;
  return required[index] ?? optional[index - required.length] ?? rest;
}

/** Every parameter, in the order that calls pass them: required, optional, rest, flags. */
export function parametersOf({ required, optional, rest, flags }: Signature): Parameter[] {
  return [...required, ...optional, ...rest === undefined ? [] : [rest], ...flags];
}

/** The name that a flag goes by in arguments: its long form if it has one. */
export function flagKey(flag: Flag): string {
  return flag.name || flag.short!;
}

/** One line that shows how to call a command. */
export function usageOf(name: string, { required, optional, rest }: Signature): string {
  const word = ({ name, shape }: Parameter) =>
    typeof shape === "object" && shape.kind === "keyword" ? `${shape.word} <${name}>` : undefined;
  return [
    name,
    "{flags}",
    ...required.map((parameter) => word(parameter) ?? `<${parameter.name}>`),
    ...optional.map((parameter) => `(${word(parameter) ?? parameter.name})`),
    ...rest === undefined ? [] : [`...(${rest.name})`],
  ].join(" ");
}
