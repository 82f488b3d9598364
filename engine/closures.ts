import type { Routine } from "../parser/ast.ts";
import {
  type Closure,
  type ClosureOptions,
  type ClosureRunner,
  collect,
  type Environment,
  type List,
  type Outputs,
  type PipelineData,
  type Signature,
  Stream,
  type Value,
} from "../protocol/mod.ts";
import { Compiled } from "./compiled.ts";
import type { Frame } from "./frame.ts";

/** Lays positional arguments out as a routine takes them, with the rest as one list. */
export function positionalSlots(signature: Signature, args: List): (Value | undefined)[] {
  const count = signature.required.length + signature.optional.length;
  const slots = Array.from({ length: count }, (_, i) => args[i]);
  return signature.rest === undefined ? slots : [...slots, args.slice(count)];
}

export class Runner implements ClosureRunner {
  readonly #compiled: Compiled;
  readonly #captures: List;
  readonly #env: Environment;
  readonly #outputs: Outputs;
  readonly #keepsEnv: boolean;
  /** Has neither rest parameter nor flags, so that surplus arguments can do no harm. */
  readonly #isPlain: boolean;
  #owned: Value | undefined;

  constructor(private readonly caller: Frame, closure: Closure, options?: ClosureOptions) {
    const { signature } = closure.code;
    this.#compiled = Compiled.of(closure.code as Routine);
    this.#captures = closure.captures;
    this.#env = options?.env ?? caller.env;
    this.#outputs = options?.outputs ?? caller.outputs.valued;
    this.#keepsEnv = options?.keepsEnv ?? false;
    this.#isPlain = signature.rest === undefined && signature.flags.length === 0;
  }

  on(item: Value): Value {
    const result = this.#isPlain && !this.#keepsEnv
      ? this.#compiled.run(this.#enter(), item, this.#captures, item)
      : this.run(item, item);
    return result instanceof Stream ? result.collect() : result;
  }

  fold(item: Value, soFar: Value): Value {
    if (!this.#isPlain || this.#keepsEnv) return collect(this.run(soFar, item, soFar));
    const frame = this.#enter();
    frame.owned = this.#owned;
    const result = this.#compiled.run(frame, soFar, this.#captures, item, soFar);
    this.#owned = frame.owned;
    return collect(result);
  }

  run(input: PipelineData, ...args: Value[]): PipelineData {
    const frame = this.#enter();
    const slots = this.#isPlain ? args : positionalSlots(this.#compiled.routine.signature, args);
    try {
      return this.#compiled.run(frame, input, this.#captures, ...slots);
    } finally {
      if (this.#keepsEnv) this.caller.env = frame.env;
    }
  }

  #enter(): Frame {
    return this.caller.enterClosure(this.#env, this.#outputs);
  }
}
