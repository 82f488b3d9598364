import type { Expression } from "../parser/ast.ts";
import { blockOf } from "../parser/blocks.ts";
import { newRoutine } from "../parser/closures.ts";
import { collect, EMPTY_SIGNATURE, ShellError, type Value } from "../protocol/mod.ts";
import { Compiled } from "./compiled.ts";
import type { Frame } from "./frame.ts";
import type { Instruction } from "./ir.ts";
import { constantOf } from "./lower_expressions.ts";

const VARYING_OPERATIONS = /^(?:load-variable|store-variable|make-closure|redirect)$/;
const KEYWORD_OPERATIONS = /^(?:loop|iterate|try)$/;

function objection(instruction: Instruction): ShellError | undefined {
  const { span } = instruction;
  if (instruction.op === "call" || KEYWORD_OPERATIONS.test(instruction.op)) {
    const command = instruction.op === "call" ? instruction.site.call.command : {};
    if ("isConst" in command && command.isConst) return undefined;
    return new ShellError("nu::shell::not_a_const_command", "Not a const command.", {
      label: "this command cannot run at parse time, so is not constant",
      span,
    });
  }
  const varies = instruction.op === "intrinsic"
    ? instruction.name.endsWith("Env") || instruction.name === "changeOverlay"
    : VARYING_OPERATIONS.test(instruction.op);
  return !varies ? undefined : new ShellError("nu::shell::not_a_constant", "Not a constant.", {
    label: "this value is not a parse-time constant",
    span,
    help: "Only literals, `const` variables, operators and const commands make a constant.",
  });
}

/** Runs an expression at parse time, on the same compiler as everything else. */
export function evaluateConstant(expression: Expression, frame: Frame): Value {
  const plain = constantOf(expression);
  if (plain !== undefined) return plain;
  const compiled = new Compiled(newRoutine(EMPTY_SIGNATURE, [], blockOf(expression)));
  for (const instruction of compiled.ir.instructions) {
    const error = objection(instruction);
    if (error !== undefined) throw error;
  }
  return collect(compiled.run(frame, null, []));
}
