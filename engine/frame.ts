import type { CallExpression } from "../parser/ast.ts";
import {
  checkInterrupt,
  type Environment,
  flagKey,
  type Kind,
  type Outputs,
  parametersOf,
  type PipelineData,
  type ShellError,
  shellError,
  type Span,
  type Value,
} from "../protocol/mod.ts";
import { checkInputKind, inputKinds } from "./input_check.ts";
import type { Engine } from "./engine.ts";

/** What is fixed about one call in the source. */
export class Site {
  readonly #inputKinds: ReadonlySet<Kind> | undefined;
  /** Commands ask for spans on every call, in case they fail. */
  #spans: Map<string, Span> | undefined;

  constructor(readonly call: Pick<CallExpression, "command" | "head" | "span" | "args" | "scope">) {
    this.#inputKinds = inputKinds(call.command.signature);
  }

  get checksInput(): boolean {
    return this.#inputKinds !== undefined;
  }

  checkInput(input: PipelineData): void {
    if (this.#inputKinds === undefined) return;
    checkInputKind(input, this.#inputKinds, this.call.command.signature);
  }

  slotOf(name: string): number {
    const { signature } = this.call.command;
    const slots = parametersOf(signature);
    const flag = signature.flags.find((each) => flagKey(each) === name);
    const positional = slots.findIndex((parameter) => parameter.name === name);
    return positional >= 0 || flag === undefined ? positional : slots.indexOf(flag);
  }

  spanOf(name: string, index = 0): Span {
    if (index > 0) return this.spanAt(this.slotOf(name), index);
    const spans = this.#spans ??= new Map<string, Span>();
    return spans.get(name) ?? spans.getOrInsert(name, this.spanAt(this.slotOf(name)));
  }

  spanAt(slot: number, index = 0): Span {
    const given = this.call.args.filter((argument) => argument.slot === slot);
    const argument = given[index] ?? given.at(-1);
    return argument?.value?.span ?? argument?.flag ?? this.call.head;
  }
}

/** The state of one running closure or custom command, apart from its variables. */
export class Frame {
  /** The environment that it started with, which `hide-env` can uncover. */
  readonly inherited: Environment;
  /** The list that one round of `reduce` passes to the next, if nothing else refers to it. */
  owned: Value | undefined;

  constructor(
    readonly engine: Engine,
    public env: Environment,
    public outputs: Outputs,
    readonly depth: number,
    /** The call that started it, for a custom command. */
    readonly site: Site | undefined,
  ) {
    this.inherited = env;
  }

  /** A frame for a closure, which does not count towards the recursion limit. */
  enterClosure(env: Environment, outputs: Outputs): Frame {
    checkInterrupt();
    return new Frame(this.engine, env, outputs, this.depth, undefined);
  }

  /** A frame for a custom command. */
  enter(env: Environment, outputs: Outputs, site: Site): Frame {
    checkInterrupt();
    if (this.depth >= env.recursionLimit) throw tooDeep(env.recursionLimit);
    return new Frame(this.engine, env, outputs, this.depth + 1, site);
  }
}

function tooDeep(limit: number): ShellError {
  return shellError("recursion_limit_reached", `Recursion limit (${limit}) reached`, {
    label: "calls nest too deeply here",
    help: "Raise $env.config.recursion_limit if this depth is intended.",
  });
}
