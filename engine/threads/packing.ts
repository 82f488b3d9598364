/**
 * Values, and the plain data around them, as trees that JSON holds exactly. Ints, strings, bools
 * and null stand for themselves; all else is an array that starts with a tag.
 */
import {
  CellPath,
  Closure,
  type ClosureCode,
  Columns,
  CustomValue,
  DateTime,
  Duration,
  Environment,
  Filesize,
  Float,
  Glob,
  Halt,
  notSupported,
  Outputs,
  Range,
  Rec,
  ShellError,
} from "../../protocol/mod.ts";

export type Packed = null | boolean | number | string | readonly Packed[];

const [LIST, RECORD, FLOAT, ABSENT, BIGINT, ODD_NUMBER, FIELDS, SHARED, CUSTOM, FIRST_FORM] = [
  0,
  1,
  2,
  3,
  4,
  5,
  6,
  7,
  8,
  9,
];

/** How to take the instances of a class apart, and put them together again. */
interface Form {
  readonly type: { readonly prototype: object };
  split(instance: unknown): unknown[];
  join(...parts: unknown[]): unknown;
}

function form<T extends object, Parts extends unknown[]>(
  type: { readonly prototype: T },
  split: (instance: T) => [...Parts],
  join: (...parts: Parts) => T,
): Form {
  return { type, split, join };
}

const FORMS: readonly Form[] = [
  form(Filesize, (size) => [size.bytes], (bytes) => new Filesize(bytes)),
  form(Duration, (duration) => [duration.nanos], (nanos) => new Duration(nanos)),
  form(DateTime, (date) => [date.epochNanos, date.offsetSeconds], (...all) => new DateTime(...all)),
  form(Uint8Array, (bytes) => [bytes.toBase64()], (text) => Uint8Array.fromBase64(text)),
  form(Glob, (glob) => [glob.pattern, glob.noExpand], (...all) => new Glob(...all)),
  form(CellPath, (path) => [path.members], (members) => new CellPath(members)),
  form(
    Range,
    (r) => [r.start, r.step, r.end, r.inclusive, r.isFloat],
    (...all) => new Range(...all),
  ),
  form(
    Closure,
    ({ code, captures }) => [new Shared(code), captures],
    (code, captures) => new Closure(code as unknown as ClosureCode, captures),
  ),
  form(
    ShellError,
    ({ code, message, labels, help, url, inner, exitCode }) => [
      code,
      message,
      { labels, help, url, inner, exitCode },
    ],
    (...all) => new ShellError(...all),
  ),
  form(Halt, (halt) => [halt.reason, halt.status], (...all) => new Halt(...all)),
  form(Environment, (env) => [env.record, env.overlays], (...all) => new Environment(...all)),
  form(
    Outputs,
    (own) => [own.stdout, own.stderr, own.statements === own ? undefined : own.statements],
    (...all) => new Outputs(...all),
  ),
  form(Map, (map) => [[...map]], (entries) => new Map(entries)),
  form(Set, (set) => [[...set]], (members) => new Set(members)),
];

/** Packs as a reference to a piece of code, and unpacks as the other thread's copy of that. */
export class Shared {
  constructor(readonly target: object) {}
}

/** The things that two threads know by number, because they can't be copied afresh each time. */
export interface References {
  numberOfShared(target: object): number;
  shared(number: number): object;
  numberOfCustom(value: CustomValue): number;
  custom(number: number, typeName: string): CustomValue;
}

/** Packs one message, in which each set of column names is spelled out once. */
export class Packer {
  readonly #columns = new Map<Columns, number>();

  constructor(protected readonly references: References) {}

  pack(data: unknown): Packed {
    switch (typeof data) {
      case "string":
      case "boolean":
        return data;
      case "number":
        return isExactInJson(data) ? data : [ODD_NUMBER, data === 0 ? "-0" : String(data)];
      case "bigint":
        return [BIGINT, String(data)];
      case "object":
        return data === null ? null : this.#object(data);
      default:
        return [ABSENT];
    }
  }

  #object(data: object): Packed {
    if (Array.isArray(data)) return this.#each([LIST], data);
    if (data instanceof Rec) {
      const { columns } = data;
      const known = this.#columns.get(columns);
      if (known === undefined) this.#columns.set(columns, this.#columns.size);
      return this.#each([RECORD, known ?? columns.names], data.values);
    }
    if (data instanceof Float) return [FLOAT, this.pack(data.value)];
    if (data instanceof Shared) return [SHARED, this.references.numberOfShared(data.target)];
    if (data instanceof CustomValue) {
      return [CUSTOM, this.references.numberOfCustom(data), data.typeName];
    }
    const index = FORMS.findIndex(({ type }) =>
      Object.prototype.isPrototypeOf.call(type.prototype, data)
    );
    return index < 0
      ? this.other(data)
      : this.#each([FIRST_FORM + index], FORMS[index]!.split(data));
  }

  /** An object that is no value. */
  protected other(data: object): Packed {
    return this.fields(data);
  }

  fields(data: object): Packed {
    if (Object.getPrototypeOf(data) === Object.prototype) {
      return this.#each([FIELDS, Object.keys(data)], Object.values(data));
    }
    throw notSupported("passing this value between threads");
  }

  #each(packed: Packed[], parts: readonly unknown[]): Packed {
    for (let i = 0; i < parts.length; i++) packed.push(this.pack(parts[i]));
    return packed;
  }
}

function isExactInJson(number: number): boolean {
  return Number.isFinite(number) && !Object.is(number, -0);
}

/** Unpacks what one `Packer` packed, in the same order. */
export class Unpacker {
  readonly #columns: Columns[] = [];

  constructor(private readonly references: References) {}

  unpack(packed: Packed): unknown {
    if (typeof packed !== "object" || packed === null) return packed;
    const [tag, first] = [packed[0] as number, packed[1]!];
    switch (tag) {
      case LIST:
        return this.#each(packed, 1);
      case RECORD: {
        const index = typeof first === "number"
          ? first
          : this.#columns.push(Columns.of(first as string[])) - 1;
        return new Rec(this.#columns[index]!, this.#each(packed, 2) as Rec["values"]);
      }
      case FLOAT:
        return new Float(this.unpack(first) as number);
      case ABSENT:
        return undefined;
      case BIGINT:
        return BigInt(first as string);
      case ODD_NUMBER:
        return Number(first);
      case FIELDS: {
        const values = this.#each(packed, 2);
        return Object.fromEntries((first as string[]).map((key, i) => [key, values[i]]));
      }
      case SHARED:
        return this.references.shared(first as number);
      case CUSTOM:
        return this.references.custom(first as number, packed[2] as string);
      default:
        return FORMS[tag - FIRST_FORM]!.join(...this.#each(packed, 1));
    }
  }

  #each(packed: readonly Packed[], from: number): unknown[] {
    const parts = [];
    for (let i = from; i < packed.length; i++) parts.push(this.unpack(packed[i]!));
    return parts;
  }
}

export function pack(data: unknown, references: References): Packed {
  return new Packer(references).pack(data);
}

export function unpack<T>(packed: Packed, references: References): T {
  return new Unpacker(references).unpack(packed) as T;
}
