/**
 * Turns IR into one JavaScript function. Registers and variables become locals. Nothing that a user
 * wrote enters the source: every name and literal is reached through the table of constants.
 */
import type { Routine, Variable } from "../parser/ast.ts";
import {
  flagKey,
  type Parameter,
  parametersOf,
  type Span,
  type Type,
  typeOfShape,
} from "../protocol/mod.ts";
import { Compiled, type RoutineFunction } from "./compiled.ts";
import { inlineOperation, typeTest } from "./inline.ts";
import { defaultOf, INTRINSICS, SUPPORT } from "./intrinsics.ts";
import type { Instruction, Operand, Register, Sink } from "./ir.ts";
import { absentValue } from "./named_arguments.ts";

/** V8 folds named constants into optimised code, but a huge script would need too many names. */
const MOST_NAMED_CONSTANTS = 2000;

export function generate(compiled: Compiled): RoutineFunction {
  const generator = new Generator(compiled);
  return new Function("k", generator.source())(generator.constants);
}

class Generator {
  readonly constants: unknown[] = [];
  readonly #constantIndexes = new Map<unknown, number>();
  readonly #variables = new Map<Variable, string>();
  /** Variables whose lists change in place; each has a flag that says it holds the only reference. */
  readonly #extended = new Set<Variable>();
  readonly #spans: Span[] = [];
  /** What ends each open region. */
  readonly #closers: string[] = [];

  constructor(private readonly compiled: Compiled) {
    for (const each of compiled.ir.instructions) {
      const isEdit = each.op === "extend-variable" || each.op === "replace-item";
      if (isEdit || each.op === "hand-back") this.#extended.add(each.variable);
    }
  }

  source(): string {
    const { routine, ir, captures, isProgram } = this.compiled;
    const parameters = routine.parameters.map((variable) => this.#variable(variable));
    const prologue = [
      ...captures.map((variable, i) => `${this.#variable(variable)} = captures[${i}];`),
      ...parametersOf(routine.signature).map((parameter, slot) => this.#bind(parameter, slot)),
      routine.accumulates ? "f.owned = undefined;" : "",
    ];
    const body = ir.instructions.map((instruction) => this.#instruction(instruction));
    const kept = this.#variables.keys().filter(({ mutable }) => mutable && isProgram).map((
      variable,
    ) =>
      `${this.#library("storeGlobal")}(f, ${this.#constant(variable)}, ${
        this.#variable(variable)
      });`
    ).toArray();
    const handler = `throw ${this.#blame("e")};`;
    const locals = [
      ...Array.from({ length: ir.registers - 1 }, (_, i) => `r${i + 1}`),
      ...[...this.#variables.values()].slice(parameters.length),
      ...[...this.#extended].map((variable) => {
        const name = this.#variable(variable);
        return `${name}own = ${variable.mutable ? false : `${name} === f.owned`}`;
      }),
    ];
    const named = this.constants.slice(0, MOST_NAMED_CONSTANTS).map((_, i) => `k${i} = k[${i}]`);
    return `"use strict"; const ${named.join(", ")};
      return (function (${["f", "r0", "captures", ...parameters].join(", ")}) {
      let ${["at = -1", "t", ...locals].join(", ")};
      try {\n${prologue.join("\n")}\n${body.join("\n")}
      } catch (e) { ${handler} }${kept.length === 0 ? "" : ` finally { ${kept.join("\n")} }`}
      });`;
  }

  #constant(value: unknown): string {
    if (
      value === null || value === undefined || typeof value === "boolean" ||
      Number.isSafeInteger(value)
    ) {
      return `(${value})`;
    }
    const index = this.#constantIndexes.getOrInsertComputed(
      value,
      () => this.constants.push(value) - 1,
    );
    return index < MOST_NAMED_CONSTANTS ? `k${index}` : `k[${index}]`;
  }

  #library(name: keyof typeof SUPPORT | keyof typeof INTRINSICS): string {
    return this.#constant(name in SUPPORT ? SUPPORT[name as "Rec"] : INTRINSICS[name as "not"]);
  }

  #variable(variable: Variable): string {
    return this.#variables.getOrInsert(variable, `v${this.#variables.size}`);
  }

  /** Notes which instruction is running, so that an error without a span can be given this one. */
  #at(span: Span): string {
    return `at = ${this.#spans.push(span) - 1}`;
  }

  #blame(thrown: string): string {
    return `${this.#library("locate")}(${thrown}, ${this.#constant(this.#spans)}[at])`;
  }

  #operand(operand: Operand): string {
    if (typeof operand === "number") return `r${operand}`;
    if (operand === "frame") return "f";
    return "constant" in operand ? this.#constant(operand.constant) : list(operand);
  }

  #outputs(sink: Sink): string {
    if (typeof sink === "object") {
      const stderr = sink.stderr === undefined ? "" : `, ${this.#constant(sink.stderr)}`;
      return `f.outputs.toward(${this.#constant(sink.stdout ?? "pipe")}${stderr})`;
    }
    return sink === "caller" ? "f.outputs" : `f.outputs.${sink}`;
  }

  /** Fills in a parameter's default, or checks the argument given for it. */
  #bind(parameter: Parameter, slot: number): string {
    const { routine } = this.compiled;
    const name = this.#variable(routine.parameters[slot]!);
    const bind = `${name} = ${this.#library("bindParameter")}(f, ${
      this.#constant(routine)
    }, ${slot}, ${name});`;
    if (parameter === routine.signature.rest) return bind;
    const test = this.#test(name, typeOfShape(parameter.shape));
    if (slot < routine.signature.required.length) {
      return `if (${name} === undefined || !(${test})) ${bind}`;
    }
    const fallback = this.#constant(defaultOf(routine, parameter));
    return `if (${name} === undefined) ${name} = ${fallback}; else if (!(${test})) ${bind}`;
  }

  #test(name: string, type: Type): string {
    return typeTest(name, type, (value) => this.#constant(value));
  }

  #captures(routine: Routine): string {
    const { captures } = Compiled.of(routine);
    if (captures.length === 0) return this.#library("EMPTY_LIST");
    // A command can be called before the `let` that it captures has run.
    const values = captures.map((variable) => {
      const name = this.#variable(variable);
      const disown = this.#extended.has(variable) ? `${name}own = false, ` : "";
      return `(${disown}${name} === undefined ? ${this.#library("unset")}(${
        this.#constant(variable)
      }) : ${name})`;
    });
    return `[${values.join(", ")}]`;
  }

  #disown(variable: Variable): string {
    return this.#extended.has(variable) ? ` ${this.#variable(variable)}own = false;` : "";
  }

  #instruction(i: Instruction): string {
    const at = () => this.#at(i.span);
    switch (i.op) {
      case "load-literal":
        return `r${i.to} = ${this.#constant(i.value)};`;
      case "load-variable":
        return `r${i.to} = ${this.#variable(i.variable)};${
          i.isBorrowed ? "" : this.#disown(i.variable)
        }`;
      case "store-variable":
        return `${this.#variable(i.variable)} = r${i.from};${this.#disown(i.variable)}`;
      case "extend-variable":
      case "replace-item":
      case "hand-back":
        return `${at()}; ${this.#edit(i)}`;
      case "move":
        return `r${i.to} = r${i.from};`;
      case "collect":
      case "drain": {
        const r = `r${i.register}`;
        const action = i.op === "drain" ? `${r}.drain();` : `${r} = ${r}.collect();`;
        return `if (${r} instanceof ${this.#library("Stream")}) { ${at()}; ${action} }`;
      }
      case "check-type": {
        const r = `r${i.register}`;
        const check = `${r} = ${this.#library("checkType")}(${r}, ${this.#constant(i.type)});`;
        return i.type === "any" ? "" : `if (!(${this.#test(r, i.type)})) { ${at()}; ${check} }`;
      }
      case "binary-op": {
        const [a, b] = [`r${i.to}`, `r${i.right}`];
        const general = `${this.#library("operate")}(${this.#constant(i.operator)}, ${a}, ${b}, ${
          this.#constant(i.spans)
        })`;
        const inline = inlineOperation(i.operator, a, b, this.#library("Float"));
        return `${a} = ${inline}(${at()}, ${general});`;
      }
      case "follow-cell-path":
        return this.#follow(i);
      case "make-list":
        return `r${i.to} = ${list(i.items)};`;
      case "make-record":
        return `r${i.to} = new ${this.#library("Rec")}(${this.#constant(i.columns)}, ${
          list(i.values)
        });`;
      case "make-closure":
        return `r${i.to} = new ${this.#library("Closure")}(${this.#constant(i.routine)}, ${
          this.#captures(i.routine)
        });`;
      case "intrinsic": {
        const operands = i.operands.map((operand) => this.#operand(operand)).join(", ");
        return `${at()}; ${i.to === undefined ? "" : `r${i.to} = `}${
          this.#library(i.name)
        }(${operands});`;
      }
      case "call":
        return `${at()}; ${this.#call(i)}`;
      case "load-outputs":
        return `r${i.to} = ${this.#outputs(i.sink)};`;
      case "return":
        return `return r${i.from};`;
      default:
        return this.#control(i);
    }
  }

  #edit(i: Instruction & { op: "extend-variable" | "replace-item" | "hand-back" }): string {
    const name = this.#variable(i.variable);
    if (i.op === "hand-back") return `r${i.to} = ${name}; if (${name}own) f.owned = ${name};`;
    const call = (work: "extend" | "replaceItem", ...args: string[]) =>
      `${this.#library(work)}(${name}, ${name}own, ${args.join(", ")})`;
    if (i.op === "extend-variable") {
      const extended = call(
        "extend",
        `r${i.from}`,
        this.#constant(i.type),
        this.#constant(i.spans),
      );
      return `${name} = ${extended}; ${name}own = true;`;
    }
    const replaced = call(
      "replaceItem",
      `r${i.path}`,
      `r${i.from}`,
      this.#constant(i.variable.type),
    );
    return `if (r${i.to} = (t = ${replaced}) !== undefined) { ${name} = t; ${name}own = true; }`;
  }

  #follow({ register, members, span }: Instruction & { op: "follow-cell-path" }): string {
    const r = `r${register}`;
    const general = `(${this.#at(span)}, ${this.#library("followPath")}(${r}, ${
      this.#constant(members)
    }))`;
    if (members.length === 0 || members.length > 4) return `${r} = ${general};`;
    const steps = members.map(({ key }, i) => {
      const from = i === 0 ? r : "t";
      return typeof key === "number"
        ? `Array.isArray(${from}) && (t = ${from}[${this.#constant(key)}]) !== undefined`
        : `${from} instanceof ${this.#library("Rec")} && (t = ${from}.get(${
          this.#constant(key)
        })) !== undefined`;
    });
    return `${r} = ${steps.join(" && ")} ? t : ${general};`;
  }

  #call({ to, site, input, args, sink }: Instruction & { op: "call" }): string {
    const { command, head } = site.call;
    const { signature } = command;
    const given = input === undefined ? "null" : `r${input}`;
    const context = `${this.#outputs(sink)}, ${this.#constant(site)}`;
    if (command.kind === "custom") {
      const values = args.map((register) => register === undefined ? "undefined" : `r${register}`);
      // Were it interpreted first, V8 would see two functions called here, and inline neither.
      const callee = this.#constant(Compiled.of(command.routine).markHot());
      const call = `${callee}.run(${
        ["t", given, this.#captures(command.routine), ...values].join(", ")
      })`;
      return `t = f.enter(f.env, ${context}); r${to} = ${call};${
        command.keepsEnv ? " f.env = t.env;" : ""
      }`;
    }
    // Only our own commands' parameter names are known to be harmless as source text.
    const key = (name: string) =>
      command.kind === "built-in" ? JSON.stringify(name) : `[${this.#constant(name)}]`;
    const parameters = parametersOf(signature);
    const flagSlot = parameters.length - signature.flags.length;
    const fields = parameters.map((parameter, slot) => {
      const flag = signature.flags[slot - flagSlot];
      const value = args[slot] === undefined
        ? this.#constant(absentValue(signature, parameter))
        : `r${args[slot]}`;
      return `${key(flag ? flagKey(flag) : parameter.name)}: ${value}`;
    });
    const object = [...fields.slice(0, flagSlot), `flags: {${fields.slice(flagSlot).join(", ")}}`];
    const call = `new ${this.#library("EngineCall")}(f, ${context})`;
    return `r${to} = ${this.#constant(command)}.run({${object.join(", ")}}, ${given}, ${call}); ` +
      `if (r${to} instanceof ${this.#library("Stream")}) r${to}.span ??= ${this.#constant(head)};`;
  }

  #open(opener: string, closer = "}"): string {
    this.#closers.push(closer);
    return opener;
  }

  #control(i: Instruction): string {
    switch (i.op) {
      case "block":
        return this.#open(`L${i.label}: {`);
      case "loop":
        return this.#open(`L${i.label}: for (;;) { ${this.#poll()}`);
      case "iterate":
        return this.#iterate(i);
      case "jump":
        return `${i.to} L${i.label};`;
      case "jump-if-absent":
        return `if (r${i.register} === undefined) break L${i.label};`;
      case "if": {
        const r = `r${i.register}`;
        if (i.unless !== undefined) return this.#open(`if (${r} !== ${i.unless}) {`);
        const other = `(${this.#at(i.span)}, ${this.#library("toBool")}(${r}))`;
        return this.#open(`if (${r} === true || (${r} !== false && ${other})) {`);
      }
      case "else":
        return "} else {";
      case "try":
        return this.#open("try {");
      case "catch":
        return `} catch (e) { r${i.to} = ${this.#library("caught")}(f, ${this.#blame("e")});`;
      case "finally":
        return "} finally {";
      case "redirect":
        return this.#open(
          `{ const outer = f.outputs; f.outputs = r${i.outputs}; try {`,
          "} finally { f.outputs = outer; } }",
        );
      default:
        return this.#closers.pop()!;
    }
  }

  #poll(): string {
    return `if (${this.#library("interruptFlag")}[0] !== 0) ${this.#library("checkInterrupt")}();`;
  }

  /** Lists and int ranges are counted through in locals; anything else is pulled as a stream. */
  #iterate({ label, to, items, span }: Instruction & { op: "iterate" }): string {
    const at = this.#at(span);
    return this.#open(
      `{ ${at}; const items = r${items}, isList = Array.isArray(items);
      let left = isList ? items.length : ${this.#library("countOf")}(items);
      const stream = left < 0 ? ${this.#library("itemsOf")}(items) : null;
      let next = isList || left < 0 ? 0 : items.start;
      const step = isList || left < 0 ? 1 : items.step;
      try { L${label}: for (;; next += step) { ${this.#poll()}
      if (stream !== null) { ${at}; if ((r${to} = stream.pull()) === undefined) break; }
      else if (left-- === 0) break; else r${to} = isList ? items[next] : next;`,
      "} } finally { stream?.close(); } }",
    );
  }
}

function list(registers: readonly Register[]): string {
  return `[${registers.map((register) => `r${register}`).join(", ")}]`;
}
