/** The way to declare a command: one object, from which `run`'s argument types are inferred. */
import type { CellPath } from "./cell_path.ts";
import type { Call, Command, Example } from "./command.ts";
import type { DateTime } from "./datetime.ts";
import type { Int } from "./int.ts";
import type { PipelineData } from "./pipeline.ts";
import type { Range } from "./range.ts";
import type { Rec } from "./record.ts";
import { typeOfShape } from "./shape.ts";
import { readShape, readShapePairs } from "./shape_reader.ts";
import type { Flag, Parameter, Signature } from "./signature.ts";
import type { Closure, Duration, Filesize, Float, Glob, Value } from "./value.ts";

interface ValueOfShape {
  any: Value;
  nothing: null;
  bool: boolean;
  int: Int;
  float: Float;
  number: Int | Float;
  string: string;
  path: string;
  directory: string;
  glob: Glob | string;
  binary: Uint8Array;
  filesize: Filesize;
  duration: Duration;
  datetime: DateTime;
  range: Range;
  "cell-path": CellPath;
  closure: Closure;
  condition: Closure;
  record: Rec;
  table: readonly Rec[];
}

/** Splits at commas, but not at those inside brackets, whose first part would not be a shape. */
type ValueOfOptions<S extends string, Held extends string = ""> = S extends
  `${infer Head}, ${infer Tail}`
  ? `${Held}${Head}` extends keyof ValueOfShape | `${string}>` | `${string})`
    ? ValueOf<`${Held}${Head}`> | ValueOfOptions<Tail>
  : ValueOfOptions<Tail, `${Held}${Head}, `>
  : ValueOf<`${Held}${S}`>;

/** The TypeScript type of an argument whose shape is written as `S`. */
export type ValueOf<S extends string> = S extends keyof ValueOfShape ? ValueOfShape[S]
  : S extends `list<${infer Item}>` ? readonly ValueOf<Item>[]
  : S extends `oneof<${infer Options}>` ? ValueOfOptions<Options>
  : S extends `closure(${string})` ? Closure
  : S extends `record<${string}>` ? Rec
  : S extends `table<${string}>` ? readonly Rec[]
  : Value;

interface ParameterExtras {
  /** Values to offer on Tab. */
  readonly choices?: readonly string[];
}

export interface ArgDeclaration<T> extends ParameterExtras {
  readonly shape: string;
  readonly description: string;
  /** Never set: it carries the type. */
  readonly value?: [T];
}

export interface FlagDeclaration<T> extends ArgDeclaration<T> {
  readonly short?: string;
  readonly isSwitch: boolean;
  readonly isRequired?: boolean;
}

/** A positional parameter. Shapes are written as in annotations: `list<string>`, `closure(any)`. */
export function arg<const S extends string>(
  shape: S,
  description: string,
  extras?: ParameterExtras,
): ArgDeclaration<ValueOf<S>> {
  return { shape, description, ...extras };
}

/** A flag that takes a value. */
export function flag<const S extends string>(
  shape: S,
  description: string,
  short?: string,
  extras?: ParameterExtras,
): FlagDeclaration<ValueOf<S> | undefined> {
  return { shape, description, short, isSwitch: false, ...extras };
}

/** A flag that takes a value and must be given. */
export function requiredFlag<const S extends string>(
  shape: S,
  description: string,
  short?: string,
): FlagDeclaration<ValueOf<S>> {
  return { shape, description, short, isSwitch: false, isRequired: true };
}

/** A flag that is either there or not. */
export function toggle(description: string, short?: string): FlagDeclaration<boolean> {
  return { shape: "bool", description, short, isSwitch: true };
}

export type Args = Readonly<Record<string, ArgDeclaration<unknown>>>;
export type Flags = Readonly<Record<string, FlagDeclaration<unknown>>>;
type None = Record<never, never>;
type Declared<D> = D extends ArgDeclaration<infer T> ? T : never;

/** The values of a set of flags, for helpers that several commands hand their flags to. */
export type FlagValues<F> = { readonly [K in keyof F]: Declared<F[K]> };

export type ArgumentsOf<Required, Optional, Rest, F> =
  & { readonly [K in keyof Required]: Declared<Required[K]> }
  & { readonly [K in keyof Optional]: Declared<Optional[K]> | undefined }
  & { readonly [K in keyof Rest]: readonly Declared<Rest[K]>[] }
  & { readonly flags: FlagValues<F> };

export interface SignatureDeclaration<Required = Args, Optional = Args, Rest = Args, F = Flags> {
  /** Input and output types, such as `string -> int, list<string> -> list<int>`. */
  readonly io: string;
  readonly required?: Required;
  readonly optional?: Optional;
  /** At most one entry. */
  readonly rest?: Rest;
  readonly flags?: F;
  readonly passesUnknown?: boolean;
}

export interface Declaration<Required, Optional, Rest, F>
  extends
    SignatureDeclaration<Required, Optional, Rest, F>,
    Omit<Command, "kind" | "signature" | "run" | "examples"> {
  readonly examples: readonly Example[];
  /** The engine has checked the arguments against their shapes, and the input's outer kind. */
  run(
    args: ArgumentsOf<Required, Optional, Rest, F>,
    input: PipelineData,
    call: Call,
  ): PipelineData;
}

export function signatureOf(declaration: SignatureDeclaration): Signature {
  const parameter = ([name, declared]: [string, ArgDeclaration<unknown>]): Parameter => ({
    name,
    shape: readShape(declared.shape),
    description: declared.description,
    completer: declared.choices,
  });
  const flags = Object.entries(declaration.flags ?? {}).map(([name, declared]): Flag => {
    const { short, isSwitch, isRequired } = declared;
    return { ...parameter([name, declared]), short, isSwitch, isRequired };
  });
  return {
    required: Object.entries(declaration.required ?? {}).map(parameter),
    optional: Object.entries(declaration.optional ?? {}).map(parameter),
    rest: Object.entries(declaration.rest ?? {}).map(parameter)[0],
    flags,
    io: readShapePairs(declaration.io).map(([from, to]) => [typeOfShape(from), typeOfShape(to)]),
    passesUnknown: declaration.passesUnknown,
  };
}

class DeclaredCommand {
  readonly kind = "built-in";
  readonly #declaration: SignatureDeclaration;
  #signature: Signature | undefined;

  constructor(declaration: SignatureDeclaration) {
    this.#declaration = declaration;
  }

  /** Read on first use: most of the commands that are loaded are never called. */
  get signature(): Signature {
    return this.#signature ??= signatureOf(this.#declaration);
  }
}

export function command<
  Required extends Args = None,
  Optional extends Args = None,
  Rest extends Args = None,
  F extends Flags = None,
>(declaration: Declaration<Required, Optional, Rest, F>): Command {
  return Object.assign(new DeclaredCommand(declaration), declaration) as Command;
}

export function isCommand(exported: unknown): exported is Command {
  return exported instanceof DeclaredCommand;
}
