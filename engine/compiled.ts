import type { Routine, Variable } from "../parser/ast.ts";
import type { List, PipelineData, Value } from "../protocol/mod.ts";
import type { Frame } from "./frame.ts";
import { generate } from "./generate.ts";
import { Interpreter, isInterpretable } from "./interpret.ts";
import type { Ir } from "./ir.ts";
import { lowerRoutine } from "./lower_blocks.ts";

/** Arguments come in the order of `parametersOf`, with `undefined` for one not given. */
export type RoutineFunction = (
  frame: Frame,
  input: PipelineData,
  captures: List,
  ...args: (Value | undefined)[]
) => PipelineData;

const compiledRoutines = new WeakMap<Routine, Compiled>();

/** A routine on its way to machine code. Each stage is reached only when something needs it. */
export class Compiled {
  #ir: Ir | undefined;
  #captures: readonly Variable[] | undefined;

  #isHot = false;

  /** Replaced by the generated function, once there is one. */
  run: RoutineFunction = Compiled.prototype.runCold;

  constructor(readonly routine: Routine, readonly isProgram = false) {}

  static of(routine: Routine): Compiled {
    let compiled = compiledRoutines.get(routine);
    if (compiled === undefined) compiledRoutines.set(routine, compiled = new Compiled(routine));
    return compiled;
  }

  /** Interprets the first call, if it can, and compiles for the next. */
  private runCold(...[frame, input, captures, ...args]: Parameters<RoutineFunction>): PipelineData {
    const interprets = !this.#isHot && frame.engine.interprets && isInterpretable(this.ir);
    this.#isHot = true;
    const interpreter = interprets ? new Interpreter(this, frame) : undefined;
    if (interpreter === undefined) this.run = generate(this);
    // Most code never runs again, and its IR is several times the size of its tree.
    this.#ir = undefined;
    return interpreter === undefined
      ? this.run(frame, input, captures, ...args)
      : interpreter.run(input, captures, args);
  }

  /** Has even its first call compiled. */
  markHot(): this {
    this.#isHot = true;
    return this;
  }

  get ir(): Ir {
    return this.#ir ??= lowerRoutine(this.routine, this.isProgram);
  }

  /** The outside variables that it uses, itself or through the commands and closures in it. */
  get captures(): readonly Variable[] {
    if (this.#captures === undefined) this.#resolveCaptures();
    return this.#captures!;
  }

  /** For a copy of a routine from another thread, whose closures must list captures alike. */
  set captures(variables: readonly Variable[]) {
    this.#captures = variables;
  }

  /** Commands can call each other in a circle, so needs spread to callers until none is new. */
  #resolveCaptures(): void {
    const needs = new Map<Compiled, Set<Variable>>([[this, new Set()]]);
    const callers = new Map<Compiled, Compiled[]>();
    const pending: [Compiled, Variable][] = [];
    for (const unit of needs.keys()) {
      for (const variable of unit.ir.mentioned) pending.push([unit, variable]);
      for (const callee of unit.ir.routines.values().map(Compiled.of)) {
        for (const variable of callee.#captures ?? []) pending.push([unit, variable]);
        if (callee.#captures !== undefined) continue;
        if (!needs.has(callee)) needs.set(callee, new Set());
        callers.getOrInsert(callee, []).push(unit);
      }
    }
    for (const [unit, variable] of pending) {
      const needed = needs.get(unit)!;
      if (unit.ir.declared.has(variable) || needed.has(variable)) continue;
      needed.add(variable);
      for (const caller of callers.get(unit) ?? []) pending.push([caller, variable]);
    }
    for (const [unit, needed] of needs) unit.#captures = [...needed];
  }
}
