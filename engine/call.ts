import type { Callable } from "../parser/ast.ts";
import { KEYWORDS } from "../parser/keywords.ts";
import { parseProgram } from "../parser/program.ts";
import { Scope } from "../parser/scope.ts";
import {
  type Call,
  type Closure,
  type ClosureOptions,
  type ClosureRunner,
  type Environment,
  flagKey,
  type Invocation,
  type Launch,
  missingParameter,
  type Outputs,
  parametersOf,
  type PipelineData,
  type Resource,
  shellError,
  type Signature,
  type Sources,
  type Span,
  Stream,
  type Value,
} from "../protocol/mod.ts";
import { accept, acceptEach } from "../protocol/conform.ts";
import { positionalSlots, Runner } from "./closures.ts";
import { Compiled } from "./compiled.ts";
import type { Engine } from "./engine.ts";
import { type Frame, Site } from "./frame.ts";
import { namedArguments } from "./named_arguments.ts";

/** The engine's side of a call. Commands that look into the engine itself get it by `internals`. */
export class EngineCall implements Call {
  constructor(readonly frame: Frame, readonly outputs: Outputs, readonly site: Site) {}

  get engine(): Engine {
    return this.frame.engine;
  }

  /** The names in sight where the call is written. */
  get scope(): Scope {
    return this.site.call.scope;
  }

  get head(): Span {
    return this.site.call.head;
  }

  get env(): Environment {
    return this.frame.env;
  }

  set env(env: Environment) {
    this.frame.env = env;
  }

  get launch(): Launch {
    return this.engine.launch;
  }

  get sources(): Sources {
    return this.engine.sources;
  }

  spanOf(name: string, index?: number): Span {
    return this.site.spanOf(name, index);
  }

  closure(closure: Closure, options?: ClosureOptions): ClosureRunner {
    return new Runner(this.frame, closure, options);
  }

  resource<T>(resource: Resource<T>): T {
    return this.engine.resource(resource, this);
  }

  knows(name: string): boolean {
    const isUnloaded = this.engine.registry.has(name) &&
      this.engine.registry.peek(name) === undefined;
    return isUnloaded || this.find(name) !== undefined;
  }

  find(name: string): Callable | undefined {
    const outermost = () => KEYWORDS.get(name) ?? this.engine.registry.loaded(name);
    return this.scope.find("commands", name, outermost);
  }

  invoke(name: string, input: PipelineData, invocation?: Invocation): PipelineData {
    const command = this.find(name);
    if (command !== undefined) return this.run(command, input, invocation);
    throw shellError("command_not_found", `There is no command named '${name}'.`);
  }

  /** Parses and runs text of our own, whose commands must be among the caller's `needs`. */
  evaluateSource(text: string): PipelineData {
    const { routine, errors } = parseProgram(this.engine, new Scope(), { name: "built-in", text });
    if (errors[0] !== undefined) throw errors[0];
    return Compiled.of(routine).run(this.frame.enterClosure(this.env, this.outputs), null, []);
  }

  /** Calls a command with arguments that are already values. */
  run(
    command: Callable,
    input: PipelineData,
    { positional = [], flags = {} }: Invocation = {},
    outputs = this.outputs,
  ): PipelineData {
    const { signature } = command;
    const missing = signature.required[positional.length];
    if (missing !== undefined) throw missingParameter(missing.name);
    const site = new Site({ ...this.site.call, command, args: [] });
    site.checkInput(input);
    const slots = [
      ...positionalSlots(signature, positional),
      ...signature.flags.map(flagKey).map((key) =>
        Object.hasOwn(flags, key) ? flags[key] : undefined
      ),
    ];
    if (command.kind === "custom") {
      const compiled = Compiled.of(command.routine);
      const frame = this.frame.enter(this.env, outputs, site);
      try {
        return compiled.run(frame, input, this.engine.capturesOf(compiled), ...slots);
      } finally {
        if (command.keepsEnv) this.env = frame.env;
      }
    }
    if (command.kind !== "built-in" && command.kind !== "plugin") {
      throw shellError("not_callable", `'${command.name}' can only be called from source code.`);
    }
    const call = new EngineCall(this.frame, outputs, site);
    const result = command.run(
      namedArguments(signature, checkArguments(signature, slots)),
      input,
      call,
    );
    if (result instanceof Stream) result.span ??= this.head;
    return result;
  }
}

function checkArguments(signature: Signature, slots: readonly (Value | undefined)[]) {
  return parametersOf(signature).map((parameter, slot) => {
    const value = slots[slot];
    if (value === undefined && "isRequired" in parameter && parameter.isRequired) {
      throw missingParameter(`--${parameter.name}`);
    }
    if (value === undefined) return undefined;
    return parameter === signature.rest ? acceptEach(value, parameter) : accept(value, parameter);
  });
}

export function internals(call: Call): EngineCall {
  return call as EngineCall;
}
