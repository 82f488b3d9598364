/**
 * Steps through IR, for code that may run only once: writing and compiling JavaScript takes far
 * longer. It has no fast paths, and shares the run-time library with generated code.
 */
import type { Routine, Variable } from "../parser/ast.ts";
import {
  Closure,
  type Command,
  followPath,
  type List,
  locate,
  operate,
  type Outputs,
  type PipelineData,
  Rec,
  ShellError,
  Stream,
  type Value,
} from "../protocol/mod.ts";
import { accept, acceptOptional } from "../protocol/conform.ts";
import { EngineCall } from "./call.ts";
import { Compiled } from "./compiled.ts";
import type { Frame } from "./frame.ts";
import { INTRINSICS, SUPPORT } from "./intrinsics.ts";
import type { Instruction, Ir, Operand, Register, Sink } from "./ir.ts";
import { namedArguments } from "./named_arguments.ts";
import { binder } from "./parameters.ts";

/** A loop is worth compiling at once. */
export function isInterpretable({ instructions }: Ir): boolean {
  return !instructions.some(({ op }) => op === "loop" || op === "iterate");
}

/** Why a stretch of code stopped early: to leave the region that has this label, or to return. */
type Exit = number | "return" | undefined;

const OPENERS: ReadonlySet<string> = new Set(["block", "if", "try", "redirect"]);
/** Each of these ends one section of a region. */
const BOUNDARIES: ReadonlySet<string> = new Set(["else", "catch", "finally", "end"]);

export class Interpreter {
  readonly #instructions: readonly Instruction[];
  readonly #captured: readonly Variable[];
  /** Typed as most of them are. Some hold a stream, or what one intrinsic makes for another. */
  readonly #registers: Value[];
  readonly #variables = new Map<Variable, Value | undefined>();
  #result: PipelineData = null;
  #next = 0;

  constructor(private readonly compiled: Compiled, private readonly frame: Frame) {
    this.#instructions = compiled.ir.instructions;
    this.#registers = new Array(compiled.ir.registers);
    this.#captured = compiled.captures;
  }

  run(input: PipelineData, captures: List, args: readonly (Value | undefined)[]): PipelineData {
    const { frame, compiled: { routine, isProgram } } = this;
    this.#registers[0] = input as Value;
    this.#captured.forEach((variable, i) => this.#variables.set(variable, captures[i]));
    try {
      routine.parameters.forEach((variable, slot) =>
        this.#variables.set(variable, binder(routine, slot)(frame, args[slot]))
      );
      this.#section();
      return this.#result;
    } catch (thrown) {
      throw locate(thrown, this.#latest?.span);
    } finally {
      for (const [variable, value] of isProgram ? this.#variables : []) {
        if (variable.mutable) INTRINSICS.storeGlobal(frame, variable, value);
      }
    }
  }

  get #latest(): Instruction | undefined {
    return this.#instructions[this.#next - 1];
  }

  /** Runs up to the next boundary of this region, and passes that even if it stops early. */
  #section(): Exit {
    for (let i; !BOUNDARIES.has((i = this.#instructions[this.#next++]!).op);) {
      const exit = this.#control(i);
      if (exit === undefined) continue;
      this.#skipSection();
      return exit;
    }
  }

  #skipSection(): undefined {
    for (let depth = 0; this.#next < this.#instructions.length;) {
      const { op } = this.#instructions[this.#next++]!;
      if (depth === 0 && BOUNDARIES.has(op)) return;
      if (OPENERS.has(op)) depth++;
      else if (op === "end") depth--;
    }
  }

  #control(i: Instruction): Exit {
    switch (i.op) {
      case "return":
        this.#result = this.#registers[i.from]!;
        return "return";
      case "jump":
        return i.label;
      case "jump-if-absent":
        return this.#registers[i.register] === undefined ? i.label : undefined;
      case "block": {
        const exit = this.#section();
        return exit === i.label ? undefined : exit;
      }
      case "if": {
        const value = this.#registers[i.register]!;
        const enters = i.unless === undefined ? SUPPORT.toBool(value) : value !== i.unless;
        const exit = enters ? this.#section() : this.#skipSection();
        if (this.#latest!.op !== "else") return exit;
        return enters ? this.#skipSection() ?? exit : this.#section();
      }
      case "try":
        return this.#try();
      case "redirect":
        return this.#redirected(this.#registers[i.outputs] as unknown as Outputs);
      default:
        return void this.#step(i);
    }
  }

  #try(): Exit {
    let outcome = this.#attempt();
    const handler = this.#latest!;
    if (handler.op === "catch" && outcome instanceof ShellError) {
      this.#registers[handler.to] = SUPPORT.caught(this.frame, outcome);
      outcome = this.#attempt();
    } else if (handler.op === "catch") this.#skipSection();
    if (this.#latest!.op === "finally") outcome = this.#section() ?? outcome;
    if (outcome instanceof Error) throw outcome;
    return outcome;
  }

  /** As `#section`, but gives what is thrown. */
  #attempt(): Exit | Error {
    const start = this.#next;
    try {
      return this.#section();
    } catch (thrown) {
      const error = locate(thrown, this.#latest!.span);
      this.#next = start;
      this.#skipSection();
      return error;
    }
  }

  #redirected(outputs: Outputs): Exit {
    const outer = this.frame.outputs;
    this.frame.outputs = outputs;
    try {
      return this.#section();
    } finally {
      this.frame.outputs = outer;
    }
  }

  #step(i: Instruction): unknown {
    const r = this.#registers;
    switch (i.op) {
      case "load-literal":
        return r[i.to] = i.value;
      case "load-variable":
      case "hand-back":
        return r[i.to] = this.#variables.get(i.variable)!;
      case "store-variable":
        return this.#variables.set(i.variable, r[i.from]);
      case "extend-variable": {
        const whole = this.#variables.get(i.variable)!;
        const longer = SUPPORT.extend(whole, false, r[i.from]!, i.type, i.spans);
        return this.#variables.set(i.variable, longer);
      }
      case "replace-item":
        return r[i.to] = false;
      case "move":
        return r[i.to] = r[i.from]!;
      case "collect":
      case "drain": {
        const data: unknown = r[i.register];
        if (!(data instanceof Stream)) return;
        return i.op === "drain" ? data.drain() : r[i.register] = data.collect();
      }
      case "check-type":
        return r[i.register] = SUPPORT.checkType(r[i.register]!, i.type);
      case "accept":
        return r[i.register] = (i.mayOmit ? acceptOptional : accept)(r[i.register]!, i.parameter)!;
      case "binary-op":
        return r[i.to] = operate(i.operator, r[i.to]!, r[i.right]!, i.spans);
      case "follow-cell-path":
        return r[i.register] = followPath(r[i.register]!, i.members);
      case "make-list":
        return r[i.to] = this.#list(i.items);
      case "make-record":
        return r[i.to] = new Rec(i.columns, this.#list(i.values));
      case "make-closure":
        return r[i.to] = new Closure(i.routine, this.#captures(i.routine));
      case "intrinsic": {
        const operands = i.operands.map((operand) => this.#operand(operand));
        const result = Reflect.apply(INTRINSICS[i.name], undefined, operands);
        return i.to === undefined || (r[i.to] = result);
      }
      case "call":
        return r[i.to] = this.#call(i) as Value;
      case "load-outputs":
        return (r as unknown[])[i.to] = this.#outputs(i.sink);
    }
  }

  #list(registers: readonly Register[]): Value[] {
    return registers.map((register) => this.#registers[register]!);
  }

  #operand(operand: Operand): unknown {
    if (typeof operand === "number") return this.#registers[operand];
    if (operand === "frame") return this.frame;
    return "constant" in operand ? operand.constant : this.#list(operand);
  }

  #captures(routine: Routine): List {
    return Compiled.of(routine).captures.map((variable) => {
      const value = this.#variables.get(variable);
      return value === undefined ? SUPPORT.unset(variable) : value;
    });
  }

  #outputs(sink: Sink): Outputs {
    const { outputs } = this.frame;
    if (typeof sink === "object") return outputs.toward(sink.stdout ?? "pipe", sink.stderr);
    return sink === "caller" ? outputs : outputs[sink];
  }

  #call({ site, input, args, sink }: Instruction & { op: "call" }): PipelineData {
    const { frame } = this;
    const { command, head } = site.call;
    const given = input === undefined ? null : this.#registers[input]!;
    if (input !== undefined) site.checkInput(given);
    const slots = args.map((at) => at === undefined ? undefined : this.#registers[at]);
    if (command.kind === "custom") {
      const inner = frame.enter(frame.env, this.#outputs(sink), site);
      const captures = this.#captures(command.routine);
      try {
        return Compiled.of(command.routine).run(inner, given, captures, ...slots);
      } finally {
        if (command.keepsEnv) frame.env = inner.env;
      }
    }
    const call = new EngineCall(frame, this.#outputs(sink), site);
    const result = (command as Command).run(namedArguments(command.signature, slots), given, call);
    if (result instanceof Stream) result.span ??= head;
    return result;
  }
}
