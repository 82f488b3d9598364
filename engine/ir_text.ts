/** Instructions as `view ir` prints them. */
import { CellPath, Closure, describeType, kindOf, OPERATORS, type Value } from "../protocol/mod.ts";
import { toNuon } from "../protocol/nuon_writer.ts";
import type { Instruction, Operand, Register, Sink } from "./ir.ts";

const register = (number: Register | undefined) => number === undefined ? "_" : `%${number}`;
const registers = (all: readonly (Register | undefined)[]) => `[${all.map(register).join(", ")}]`;
const SINK_NAMES = { caller: "caller", statements: "statement", piped: "pipe", valued: "value" };
const sinkText = (sink: Sink) => `to ${SINK_NAMES[typeof sink === "string" ? sink : "piped"]}`;

function valueText(value: Value): string {
  return `${kindOf(value)}(${value instanceof Closure ? value.code.id : toNuon(value)})`;
}

function operandText(operand: Operand): string[] {
  if (operand === "frame") return [];
  if (typeof operand === "number") return [register(operand)];
  if (!("constant" in operand)) return [registers(operand)];
  const { constant } = operand;
  if (typeof constant !== "object" || constant === null) return [JSON.stringify(constant)];
  return "name" in constant ? [String(constant.name)] : [];
}

function operands(i: Instruction): string[] {
  switch (i.op) {
    case "load-literal":
      return [register(i.to), valueText(i.value)];
    case "load-variable":
    case "hand-back":
      return [register(i.to), `$${i.variable.name}`];
    case "store-variable":
    case "extend-variable":
      return [`$${i.variable.name}`, register(i.from)];
    case "replace-item":
      return [register(i.to), `$${i.variable.name}`, register(i.path), register(i.from)];
    case "accept":
      return [register(i.register), i.parameter.name];
    case "check-type":
      return [register(i.register), describeType(i.type)];
    case "binary-op": {
      const { group, name } = OPERATORS[i.operator];
      return [register(i.to), `${group}(${name})`, register(i.right)];
    }
    case "follow-cell-path":
      return [register(i.register), String(new CellPath(i.members))];
    case "make-list":
      return [register(i.to), registers(i.items)];
    case "make-record":
      return [register(i.to), toNuon(i.columns.names), registers(i.values)];
    case "make-closure":
      return [register(i.to), `closure(${i.routine.id})`];
    case "intrinsic":
      return [register(i.to), ...i.operands.flatMap(operandText)];
    case "call":
      return [
        register(i.to),
        toNuon(i.site.call.command.name),
        register(i.input),
        registers(i.args),
        sinkText(i.sink),
      ];
    case "jump":
      return [i.to, `label(${i.label})`];
    case "iterate":
      return [register(i.to), register(i.items), `label(${i.label})`];
    case "load-outputs":
      return [register(i.to), sinkText(i.sink)];
    default:
      return [
        ..."to" in i ? [register(i.to)] : [],
        ..."from" in i ? [register(i.from)] : [],
        ..."register" in i ? [register(i.register)] : [],
        ..."outputs" in i ? [register(i.outputs)] : [],
        ..."unless" in i ? [`is not ${i.unless}`] : [],
        ..."label" in i ? [`label(${i.label})`] : [],
      ];
  }
}

export function instructionText(instruction: Instruction): string {
  const name = instruction.op === "intrinsic"
    ? instruction.name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
    : instruction.op;
  return `${name.padEnd(22)} ${operands(instruction).join(", ")}`.trimEnd();
}
