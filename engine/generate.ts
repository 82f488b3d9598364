/** Turns IR into one JavaScript function, in which registers and variables are locals. */
import {
  Closure,
  followPath,
  operate,
  type Parameter,
  parametersOf,
  Rec,
  Stream,
  type Type,
  typeOfShape,
  type Value,
} from "../protocol/mod.ts";
import { accept, acceptOptional } from "../protocol/conform.ts";
import type { Compiled, RoutineFunction } from "./compiled.ts";
import { callSource } from "./generate_calls.ts";
import { RegionWriter } from "./generate_regions.ts";
import { inlineOperation, typeTest } from "./inline.ts";
import { INTRINSICS, SUPPORT } from "./intrinsics.ts";
import type { Instruction, Operand, Register } from "./ir.ts";
import { binder, defaultOf } from "./parameters.ts";
import { SourceNames } from "./source_names.ts";

export function generate(compiled: Compiled): RoutineFunction {
  const names = new SourceNames(compiled.ir);
  const source = new Generator(compiled, names).source();
  const whole = `"use strict"; ${names.constantDeclarations()} return (${source});`;
  return new Function("k", whole)(names.constants);
}

class Generator {
  readonly #regions: RegionWriter;

  constructor(private readonly compiled: Compiled, private readonly names: SourceNames) {
    this.#regions = new RegionWriter(names);
  }

  source(): string {
    const { names, compiled: { routine, ir, captures } } = this;
    const parameters = routine.parameters.map((variable) => names.variable(variable));
    const statements = [
      ...captures.map((variable, i) => `${names.variable(variable)} = captures[${i}];`),
      ...parametersOf(routine.signature).map((parameter, slot) => this.#bind(parameter, slot)),
      ...routine.accumulates ? ["f.owned = undefined;"] : [],
      ...ir.instructions.map((instruction) => this.#instruction(instruction)),
    ];
    const locals = [
      ...Array.from({ length: ir.registers - 1 }, (_, i) => `r${i + 1}`),
      ...names.variables.values().drop(parameters.length),
      ...names.edited.values().map((variable) => {
        const name = names.variable(variable);
        return `${name}own = ${variable.mutable ? false : `${name} === f.owned`}`;
      }),
    ];
    return `function (${["f", "r0", "captures", ...parameters].join(", ")}) {
      let ${["at = -1", "t", ...locals].join(", ")};
      try {\n${statements.join("\n")}
      } catch (e) { throw ${names.blame("e")}; }${this.#keepGlobals()}
      }`;
  }

  /** However a program's statement ends, its mutable variables go back to the engine. */
  #keepGlobals(): string {
    if (!this.compiled.isProgram) return "";
    const { of, variables } = this.names;
    const stores = [...variables].filter(([{ mutable }]) => mutable)
      .map(([variable, name]) => `${of(INTRINSICS.storeGlobal)}(f, ${of(variable)}, ${name});`);
    return ` finally { ${stores.join("\n")} }`;
  }

  /** Fills in a parameter's default, or checks the argument given for it. */
  #bind(parameter: Parameter, slot: number): string {
    const { names: { of }, compiled: { routine } } = this;
    const name = this.names.variable(routine.parameters[slot]!);
    const bind = `${name} = ${of(binder(routine, slot))}(f, ${name});`;
    if (parameter === routine.signature.rest) return bind;
    const test = typeTest(name, typeOfShape(parameter.shape), of);
    if (slot < routine.signature.required.length) {
      return `if (${name} === undefined || !(${test})) ${bind}`;
    }
    const fallback = of(defaultOf(routine, parameter));
    return `if (${name} === undefined) ${name} = ${fallback}; else if (!(${test})) ${bind}`;
  }

  #instruction(i: Instruction): string {
    const { names, names: { of } } = this;
    switch (i.op) {
      case "load-literal":
        return `r${i.to} = ${of(i.value)};`;
      case "load-variable":
        return `r${i.to} = ${names.variable(i.variable)}; ${
          i.isBorrowed ? "" : names.disown(i.variable)
        }`;
      case "store-variable":
        return `${names.variable(i.variable)} = r${i.from}; ${names.disown(i.variable)}`;
      case "extend-variable":
      case "replace-item":
      case "hand-back":
        return `${names.at(i.span)}; ${this.#edit(i)}`;
      case "move":
        return `r${i.to} = r${i.from};`;
      case "collect":
      case "drain": {
        const r = `r${i.register}`;
        const action = i.op === "drain" ? `${r}.drain();` : `${r} = ${r}.collect();`;
        return `if (${r} instanceof ${of(Stream)}) { ${names.at(i.span)}; ${action} }`;
      }
      case "check-type":
        return this.#check(i, i.type, SUPPORT.checkType, i.type);
      case "accept": {
        const check = i.mayOmit ? acceptOptional : accept;
        return this.#check(i, typeOfShape(i.parameter.shape), check, i.parameter);
      }
      case "binary-op":
        return this.#operation(i);
      case "follow-cell-path":
        return this.#follow(i);
      case "make-list":
        return `r${i.to} = ${list(i.items)};`;
      case "make-record":
        return `r${i.to} = new ${of(Rec)}(${of(i.columns)}, ${list(i.values)});`;
      case "make-closure":
        return `r${i.to} = new ${of(Closure)}(${of(i.routine)}, ${names.captures(i.routine)});`;
      case "intrinsic": {
        const call = `${of(INTRINSICS[i.name])}(${i.operands.map((each) => this.#operand(each))})`;
        return `${names.at(i.span)}; ${i.to === undefined ? "" : `r${i.to} = `}${call};`;
      }
      case "call":
        return `${names.at(i.span)}; ${callSource(names, i)}`;
      case "load-outputs":
        return `r${i.to} = ${names.outputs(i.sink)};`;
      case "return":
        return `return r${i.from};`;
      default:
        return this.#regions.write(i);
    }
  }

  #operand(operand: Operand): string {
    if (typeof operand === "number") return `r${operand}`;
    if (operand === "frame") return "f";
    return "constant" in operand ? this.names.of(operand.constant) : list(operand);
  }

  /** Passes a register through `check`, unless its value is plainly of the type. */
  #check<T>(
    { register, span }: Instruction & { register: Register },
    type: Type,
    check: (value: Value, against: T) => unknown,
    against: T,
  ): string {
    if (type === "any") return "";
    const { of } = this.names;
    const r = `r${register}`;
    const slowly = `${this.names.at(span)}; ${r} = ${of(check)}(${r}, ${of(against)});`;
    return `if (!(${typeTest(r, type, of)})) { ${slowly} }`;
  }

  #operation({ to, operator, right, spans, span }: Instruction & { op: "binary-op" }): string {
    const { of } = this.names;
    const [a, b] = [`r${to}`, `r${right}`];
    const general = `${this.names.at(span)}, ${of(operate)}(${of(operator)}, ${a}, ${b}, ${
      of(spans)
    })`;
    return `${a} = ${inlineOperation(operator, a, b, of)}(${general});`;
  }

  #edit(i: Instruction & { op: "extend-variable" | "replace-item" | "hand-back" }): string {
    const { of } = this.names;
    const name = this.names.variable(i.variable);
    if (i.op === "hand-back") return `r${i.to} = ${name}; if (${name}own) f.owned = ${name};`;
    const whole = `${name}, ${name}own`;
    if (i.op === "extend-variable") {
      const extended = `${of(SUPPORT.extend)}(${whole}, r${i.from}, ${of(i.type)}, ${of(i.spans)})`;
      return `${name} = ${extended}; ${name}own = true;`;
    }
    const replaced = `${of(SUPPORT.replaceItem)}(${whole}, r${i.path}, r${i.from}, ${
      of(i.variable.type)
    })`;
    return `if (r${i.to} = (t = ${replaced}) !== undefined) { ${name} = t; ${name}own = true; }`;
  }

  #follow({ register, members, span }: Instruction & { op: "follow-cell-path" }): string {
    const { of } = this.names;
    const r = `r${register}`;
    const general = `(${this.names.at(span)}, ${of(followPath)}(${r}, ${of(members)}))`;
    if (members.length === 0 || members.length > 4) return `${r} = ${general};`;
    const steps = members.map(({ key }, i) => {
      const from = i === 0 ? r : "t";
      return typeof key === "number"
        ? `Array.isArray(${from}) && (t = ${from}[${of(key)}]) !== undefined`
        : `${from} instanceof ${of(Rec)} && (t = ${from}.get(${of(key)})) !== undefined`;
    });
    return `${r} = ${steps.join(" && ")} ? t : ${general};`;
  }
}

function list(registers: readonly Register[]): string {
  return `[${registers.map((register) => `r${register}`).join(", ")}]`;
}
