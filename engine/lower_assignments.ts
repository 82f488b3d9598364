/** Lowers `let`, `mut` and assignment to IR. */
import type { Expression, Node } from "../parser/ast.ts";
import { itemOf, type PathMember, type Type } from "../protocol/mod.ts";
import type { Builder } from "./builder.ts";
import type { Register } from "./ir.ts";
import type { Flow } from "./lower_blocks.ts";
import { lowerValue } from "./lower_expressions.ts";
import { lowerListEdit } from "./lower_list_edits.ts";

export function lowerLet(b: Builder, node: Node<"let">, { input, to }: Flow): void {
  const { variable, value, span } = node;
  const register = value === undefined ? to : lowerValue(b, value, input);
  if (value === undefined) {
    if (input === undefined) b.literal(span, to, null);
    else b.emit(span, { op: "move", to, from: input });
    b.emit(span, { op: "collect", register });
  }
  if (node.annotated) {
    b.emit(value?.span ?? span, { op: "check-type", register, type: variable.type });
  }
  b.declare(span, variable, register);
  if (value !== undefined) b.literal(span, to, null);
}

export function lowerUnlet(b: Builder, { variables, span }: Node<"unlet">, to: Register): void {
  for (const variable of variables) {
    b.intrinsic(span, to, "unlet", "frame", {
      constant: b.declared.has(variable) || b.isProgram ? variable : null,
    });
    b.emit(span, { op: "store-variable", variable, from: to });
  }
  b.literal(span, to, null);
}

/** The declared type of the cell that a path leads to. */
function typeAt(type: Type, members: readonly PathMember[]): Type {
  return members.reduce((outer: Type, { key }) => {
    if (typeof key === "number") return itemOf(outer) ?? "any";
    if (typeof outer === "string" || outer.kind !== "record") return "any";
    return outer.fields.find(([name]) => name === key)?.[1] ?? "any";
  }, type);
}

export function lowerAssignment(b: Builder, node: Node<"assign">, to: Register): void {
  if (!lowerListEdit(b, node)) lowerStore(b, node);
  b.literal(node.span, to, null);
}

function lowerStore(b: Builder, node: Node<"assign">): void {
  const { variable, members, span } = node;
  if (variable === undefined) {
    b.intrinsic(span, undefined, "storeEnv", "frame", { constant: members }, newValue(b, node));
  } else {
    const from = newValue(b, node);
    b.emit(node.value.span, {
      op: "check-type",
      register: from,
      type: typeAt(variable.type, members),
    });
    if (members.length > 0) {
      const whole = b.newRegister();
      b.load(span, whole, variable);
      b.intrinsic(node.target, from, "upsertCellPath", whole, { constant: members }, from);
    }
    b.emit(span, { op: "store-variable", variable, from });
  }
}

function newValue(b: Builder, node: Node<"assign">): Register {
  const { variable, members, operator, operatorSpan, target: span, value } = node;
  if (operator === undefined) return lowerValue(b, value);
  const head: Expression = variable === undefined
    ? { kind: "special", name: "env", span, type: "any" }
    : { kind: "variable", variable, span, type: "any" };
  const left: Expression = members.length === 0
    ? head
    : { kind: "access", head, members, span, type: "any" };
  return lowerValue(b, {
    kind: "binary",
    operator,
    operatorSpan,
    left,
    right: value,
    span,
    type: "any",
  });
}
