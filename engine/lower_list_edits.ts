/**
 * Lists are immutable, so a loop that grows or changes one would copy it every round. These forms
 * work in place instead, for as long as a variable holds the only reference to its list.
 */
import type { CallExpression, Expression, Node, Pipeline, Variable } from "../parser/ast.ts";
import { pipelineOf } from "../parser/blocks.ts";
import { itemOf, type Type } from "../protocol/mod.ts";
import type { Builder } from "./builder.ts";
import { editsInPlace, type Register } from "./ir.ts";
import { emitCall, lowerArguments } from "./lower_calls.ts";
import { lowerValue } from "./lower_expressions.ts";

function reads(expression: Expression, variable: Variable): boolean {
  return expression.kind === "variable" && expression.variable === variable;
}

/** The pipeline that an expression amounts to, without the brackets round it. */
function pipelineIn(expression: Expression): Pipeline | undefined {
  if (expression.kind !== "block" || expression.block.pipelines.length !== 1) return undefined;
  const pipeline = expression.block.pipelines[0]!;
  return pipeline.length === 1 && pipelineIn(pipeline[0]!.expression) || pipeline;
}

/** The call in `$variable | name arguments`, if it has just that many arguments. */
function callOn(
  variable: Variable,
  pipeline: Pipeline,
  names: readonly string[],
  count: number,
): CallExpression | undefined {
  const [first, second] = pipeline;
  if (pipeline.length !== 2 || second!.collects || !reads(first!.expression, variable)) return;
  const call = second!.expression;
  const fits = call.kind === "call" && call.command.kind === "built-in" &&
    names.includes(call.command.name) && call.args.length === count &&
    !call.args.some(({ spread }) => spread) &&
    pipeline.every(({ redirections }) => redirections.length === 0);
  return fits ? call : undefined;
}

/** Adds to the variable's list if the pipeline is `$variable ++ …` or `$variable | append …`. */
function lowerExtension(b: Builder, variable: Variable, pipeline: Pipeline, type: Type): boolean {
  const { expression: first } = pipeline[0]!;
  if (pipeline.length === 1 && first.kind === "binary" && first.operator === "++") {
    if (!reads(first.left, variable)) return false;
    const spans = { left: first.left.span, operator: first.operatorSpan, right: first.right.span };
    const from = lowerValue(b, first.right);
    b.emit(first.operatorSpan, { op: "extend-variable", variable, from, type, spans });
    return true;
  }
  const call = callOn(variable, pipeline, ["append"], 1);
  if (call === undefined) return false;
  const from = lowerValue(b, call.args[0]!.value!);
  b.emit(call.head, { op: "extend-variable", variable, from, type });
  return true;
}

/** Lowers the assignment, if it is one of the forms that can work in place. */
export function lowerListEdit(b: Builder, node: Node<"assign">): boolean {
  const start = b.instructions.length;
  if (!lowerInPlace(b, node)) return false;
  // An edit reads its variable last, which is too late if an operand has assigned to it.
  const emitted = b.instructions.slice(start);
  const isDisturbed = emitted.slice(0, emitted.findLastIndex(editsInPlace)).some((each) =>
    "variable" in each && each.variable === node.variable && each.op !== "load-variable"
  );
  if (isDisturbed) b.instructions.length = start;
  return !isDisturbed;
}

function lowerInPlace(b: Builder, node: Node<"assign">): boolean {
  const { variable, members, operator, operatorSpan, target, value } = node;
  if (variable === undefined || members.length > 0 || variable.mayVanish) return false;
  const { type } = variable;
  if (operator !== undefined) {
    if (operator !== "++") return false;
    const spans = { left: target, operator: operatorSpan, right: value.span };
    const from = lowerValue(b, value);
    b.emit(operatorSpan, { op: "extend-variable", variable, from, type, spans });
    return true;
  }
  const pipeline = pipelineIn(value) ?? pipelineOf(value);
  if (lowerExtension(b, variable, pipeline, type)) return true;
  const call = callOn(variable, pipeline, ["update", "upsert"], 2);
  const mayBeList = type === "any" || itemOf(type) !== undefined;
  if (call === undefined || !mayBeList) return false;
  lowerReplacement(b, variable, call, value);
  return true;
}

/** `$list = $list | update $index $item`. Only the run can tell if it is that simple. */
function lowerReplacement(b: Builder, variable: Variable, call: CallExpression, whole: Expression) {
  const { span } = whole;
  const args = lowerArguments(b, call);
  const to = b.newRegister();
  b.emit(span, { op: "replace-item", to, variable, path: args[0]!, from: args[1]! });
  b.region(span, { op: "if", register: to, unless: true }, () => {
    b.load(span, to, variable);
    emitCall(b, call, args, { input: to, to, sink: "valued" });
    b.emit(span, { op: "collect", register: to });
    b.emit(span, { op: "check-type", register: to, type: variable.type });
    b.emit(span, { op: "store-variable", variable, from: to });
  });
}

/** Lowers the last pipeline of a `reduce` closure, if it gives the result so far, or adds to it. */
export function lowerAccumulation(b: Builder, pipeline: Pipeline, to: Register): boolean {
  const variable = b.accumulator;
  if (variable === undefined) return false;
  const { expression } = pipeline[0]!;
  const isUnchanged = pipeline.length === 1 && reads(expression, variable);
  if (!isUnchanged && !lowerExtension(b, variable, pipeline, "any")) return false;
  b.emit(expression.span, { op: "hand-back", to, variable });
  return true;
}

/**
 * For an expression that was lowered from instruction `start` on, and whose value has just had its
 * one passing use: if it reads a variable, that variable is still its list's only holder.
 */
export function borrow(b: Builder, expression: Expression, start: number): void {
  if (expression.kind !== "variable") return;
  const [load, ...between] = b.instructions.slice(start);
  if (load?.op !== "load-variable" || between.some(editsInPlace)) return;
  b.instructions[start] = { ...load, isBorrowed: true };
}
