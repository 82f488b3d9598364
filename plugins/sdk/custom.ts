import { type CellPath, followPath } from "../../protocol/cell_path.ts";
import { compareValues } from "../../protocol/compare.ts";
import { shellError } from "../../protocol/error.ts";
import { typeMismatch } from "../../protocol/faults.ts";
import type { Operator } from "../../protocol/operator.ts";
import type { Span } from "../../protocol/span.ts";
import { CustomValue, type Value } from "../../protocol/value.ts";
import type { Data } from "./output.ts";

/** How a custom value behaves. Its state is any value, and travels inside it. */
export interface CustomBehaviour<State> {
  /** The ordinary value that stands for it when it is shown, stored or converted. */
  toBase(state: State): Data | Promise<Data>;
  /** One step of a cell path; `undefined` if there is no such part. By default, the base's. */
  follow?(state: State, key: string | number): Data | Promise<Data>;
  /** Orders two values of this type. By default their states are compared. */
  compare?(state: State, other: State): number;
  /** `undefined` if the operator doesn't apply. Comparisons then fall to `compare`. */
  operate?(state: State, operator: Operator, right: Value): Data | Promise<Data>;
}

export class CustomType<State extends Value = Value> {
  constructor(readonly name: string, readonly behaviour: CustomBehaviour<State>) {}

  of(state: State): CustomValue {
    return new OwnValue(this as CustomType, state);
  }

  /** The state of a value of this type; any other value is an error. */
  stateOf(value: Value, span?: Span): State {
    if (value instanceof OwnValue && value.typeName === this.name) return value.state as State;
    throw typeMismatch(this.name, value, span);
  }
}

/** Declares a kind of value. List it in the `types` of `serve`. */
export function customType<State extends Value>(
  name: string,
  behaviour: CustomBehaviour<State>,
): CustomType<State> {
  return new CustomType(name, behaviour);
}

const COMPARISONS: Partial<Record<Operator, (order: number) => boolean>> = {
  "==": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

export class OwnValue extends CustomValue {
  readonly typeName: string;

  constructor(private readonly type: CustomType, readonly state: Value) {
    super();
    this.typeName = type.name;
  }

  /** The type's own `toBase` may be asynchronous, so within the plugin the state stands in. */
  toBase(): Value {
    return this.state;
  }

  async base(): Promise<Data> {
    return await this.type.behaviour.toBase(this.state);
  }

  override compare(other: Value): number | undefined {
    if (!(other instanceof OwnValue) || other.type !== this.type) return undefined;
    return (this.type.behaviour.compare ?? compareValues)(this.state, other.state);
  }

  /** `normalize` turns what the author's functions give into a proper value. */
  async step(path: CellPath, normalize: (data: Data) => Value): Promise<Data> {
    const { behaviour } = this.type;
    if (behaviour.follow === undefined) {
      return followPath(normalize(await this.base()), path.members);
    }
    const { key, optional, span } = path.members[0]!;
    const found = await behaviour.follow(this.state, key);
    if (found !== undefined || optional) return found;
    const label = `a ${this.typeName} has no '${key}'`;
    throw shellError("column_not_found", `Cannot find column '${key}'`, { label, span });
  }

  async apply(operator: Operator, right: Value, span: Span): Promise<Data> {
    const result = await this.type.behaviour.operate?.(this.state, operator, right);
    if (result !== undefined) return result;
    const order = this.compare(right) ?? (operator === "==" || operator === "!=" ? NaN : undefined);
    const test = COMPARISONS[operator];
    if (test !== undefined && order !== undefined) return test(order);
    throw shellError("operator_unsupported_type", `'${operator}' does not apply here.`, {
      label: `a ${this.typeName} can't do this`,
      span,
    });
  }
}
