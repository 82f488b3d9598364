import type { Routine, Variable } from "../parser/ast.ts";
import type { Span, Value } from "../protocol/mod.ts";
import type { IntrinsicName } from "./intrinsics.ts";
import {
  INPUT,
  type Instruction,
  type Ir,
  type Operand,
  type Operation,
  type Register,
} from "./ir.ts";

/** Collects one routine's instructions, and hands out its registers and labels. */
export class Builder implements Ir {
  readonly instructions: Instruction[] = [];
  readonly declared = new Set<Variable>();
  readonly mentioned = new Set<Variable>();
  readonly routines = new Set<Routine>();
  registers = INPUT + 1;
  /** The labels of the loops around the code being lowered. */
  readonly loops: number[] = [];
  /** Where `return` leads inside an included file, which it ends rather than the routine. */
  exit: { label: number; to: Register } | undefined;
  /** The register that `$in` reads. */
  collectedInput: Register | undefined;
  /** In a closure that `reduce` runs, the parameter that holds the result so far. */
  accumulator: Variable | undefined;
  #free = INPUT + 1;
  #labels = 0;

  /** A program's variables outlive it, for the next entry or for `main`. */
  constructor(readonly isProgram: boolean) {}

  emit(span: Span, operation: Operation): void {
    if ("variable" in operation) this.mentioned.add(operation.variable);
    const instruction = operation as Operation & { span: Span };
    instruction.span = span;
    this.instructions.push(instruction);
  }

  intrinsic(span: Span, to: Register | undefined, name: IntrinsicName, ...operands: Operand[]) {
    this.emit(span, { op: "intrinsic", to, name, operands });
  }

  literal(span: Span, to: Register, value: Value): void {
    this.emit(span, { op: "load-literal", to, value });
  }

  load(span: Span, to: Register, variable: Variable, isBorrowed = false): void {
    this.emit(span, { op: "load-variable", to, variable, isBorrowed });
    if (variable.mayVanish) {
      this.intrinsic(span, undefined, "requireValue", to, { constant: variable });
    }
  }

  declare(span: Span, variable: Variable, from: Register): void {
    this.declared.add(variable);
    this.emit(span, { op: "store-variable", variable, from });
    if (this.isProgram && this.loops.length === 0) {
      this.intrinsic(span, undefined, "storeGlobal", "frame", { constant: variable }, from);
    }
  }

  /** Opens a region, fills it, and closes it. */
  region(span: Span, opener: Operation, fill: () => void): void {
    this.emit(span, opener);
    fill();
    this.emit(span, { op: "end" });
  }

  newLabel(): number {
    return this.#labels++;
  }

  /** A register that is this caller's until the enclosing `scratch` ends. */
  newRegister(): Register {
    this.registers = Math.max(this.registers, this.#free + 1);
    return this.#free++;
  }

  scratch(use: () => void): void {
    const free = this.#free;
    use();
    this.#free = free;
  }

  /** Runs `lower` with `$in` reading the register. */
  withInput(register: Register | undefined, lower: () => void): void {
    const outer = this.collectedInput;
    this.collectedInput = register;
    lower();
    this.collectedInput = outer;
  }
}
