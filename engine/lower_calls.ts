/** Lowers a call to IR, binding each argument to its parameter's place. */
import type { CallExpression, Expression } from "../parser/ast.ts";
import { type Parameter, parametersOf } from "../protocol/mod.ts";
import { needsNoCheck } from "../protocol/conform.ts";
import type { Builder } from "./builder.ts";
import { Site } from "./frame.ts";
import type { Register } from "./ir.ts";
import type { Flow } from "./lower_blocks.ts";
import { constantOf, lowerItems, lowerValue } from "./lower_expressions.ts";

export function lowerCall(b: Builder, call: CallExpression, flow: Flow): void {
  emitCall(b, call, lowerArguments(b, call), flow);
}

/** A register, or none, for each of the command's parameters. */
type Slots = readonly (Register | undefined)[];

export function lowerArguments(b: Builder, call: CallExpression): Slots {
  const { command, head } = call;
  const { signature } = command;
  const parameters = parametersOf(signature);
  const restSlot = signature.rest === undefined ? -1 : parameters.indexOf(signature.rest);
  // A custom command checks its own arguments, on entry.
  const isChecked = command.kind !== "custom";
  if (command.kind === "custom") b.routines.add(command.routine);

  const checked = (
    value: Expression,
    parameter: Parameter,
    isSpread: boolean,
    mayOmit: boolean,
  ) => {
    const register = lowerValue(b, value);
    const isPlain = !isSpread &&
      needsNoCheck(value.kind === "closure" ? "closure" : { value: constantOf(value) }, parameter);
    if (!isChecked || isPlain) return register;
    if (isSpread) {
      b.intrinsic(value.span, register, "acceptEach", register, { constant: parameter });
    } else b.emit(value.span, { op: "accept", register, parameter, mayOmit });
    return register;
  };

  const args: (Register | undefined)[] = parameters.map(() => undefined);
  for (const { slot, value, flag } of call.args) {
    if (value === undefined) b.literal(flag!, args[slot] = b.newRegister(), true);
    else if (slot !== restSlot) {
      const parameter = parameters[slot]!;
      const isRequired = slot < signature.required.length ||
        "isRequired" in parameter && parameter.isRequired;
      args[slot] = checked(value, parameter, false, !isRequired);
    } else {
      const items = () => call.args.filter((each) => each.slot === slot) as { value: Expression }[];
      args[slot] ??= lowerItems(
        b,
        head,
        items(),
        (item, isSpread) => checked(item, signature.rest!, isSpread, false),
      );
    }
  }
  return args;
}

export function emitCall(b: Builder, call: CallExpression, args: Slots, { input, to, sink }: Flow) {
  const { command, head } = call;
  if (command.kind === "built-in" && command.name === "scope variables") publishVariables(b, call);
  if (command.kind === "built-in" && command.name === "reduce") {
    for (const { value, flag } of call.args) {
      if (value?.kind === "closure" && flag === undefined) value.routine.accumulates = true;
    }
  }
  b.emit(head, { op: "call", to, site: new Site(call), input, args, sink });
}

/** Variables are JavaScript locals, which a command can see only once they are copied out. */
function publishVariables(b: Builder, { scope, span }: CallExpression): void {
  const to = b.newRegister();
  for (const variable of scope.all("variables").values()) {
    if (!b.declared.has(variable) && !(b.isProgram && b.mentioned.has(variable))) continue;
    b.emit(span, { op: "load-variable", to, variable });
    b.intrinsic(span, undefined, "storeGlobal", "frame", { constant: variable }, to);
  }
}
