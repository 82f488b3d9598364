/** Lowers branches, loops and `try` to IR. */
import type { Branch, Expression, Node, Pattern } from "../parser/ast.ts";
import { shellError, type Span } from "../protocol/mod.ts";
import type { Builder } from "./builder.ts";
import { endsInWatched } from "./exits.ts";
import type { IntrinsicName } from "./intrinsics.ts";
import type { Operation, Register } from "./ir.ts";
import { checkingExits, type Flow, lowerBlock, lowerStatement } from "./lower_blocks.ts";
import { lower, lowerValue } from "./lower_expressions.ts";

export function lowerControl(b: Builder, node: Expression, flow: Flow): void {
  const { span } = node;
  switch (node.kind) {
    case "if":
      return lowerIf(b, node, flow);
    case "match":
      return lowerMatch(b, node, flow);
    case "for":
      lowerFor(b, node);
      return b.literal(span, flow.to, null);
    case "while":
      lowerWhile(b, node);
      return b.literal(span, flow.to, null);
    case "jump":
      return b.emit(span, { op: "jump", label: b.loops.at(-1)!, to: node.to });
    case "return":
      if (node.value === undefined) b.literal(span, flow.to, null);
      else lower(b, node.value, { to: flow.to, sink: "valued" });
      if (b.exit === undefined && b.isProgram) b.intrinsic(span, undefined, "noteReturn", "frame");
      if (b.exit === undefined) return b.emit(span, { op: "return", from: flow.to });
      b.emit(span, { op: "move", to: b.exit.to, from: flow.to });
      return b.emit(span, { op: "jump", label: b.exit.label, to: "break" });
    case "included":
      return lowerIncluded(b, node, flow);
    case "overlay":
      return b.intrinsic(span, flow.to, "changeOverlay", "frame", { constant: node.change });
    case "try":
      return lowerTry(b, node, flow);
    default:
      // Only a constant with an error inside it gets here; that error has been recorded.
      throw shellError("not_a_constant", "Not a constant.", { label: "this has an error", span });
  }
}

/** A chain of `else if` is laid out flat, so that its length costs no nesting. */
function lowerIf(b: Builder, { branches, otherwise, span }: Node<"if">, flow: Flow): void {
  const test = ({ condition, then }: Branch, after: () => void) =>
    b.scratch(() => {
      const register = lowerValue(b, condition);
      b.region(condition.span, { op: "if", register }, () => {
        lower(b, then, flow);
        after();
      });
    });
  const last = () =>
    test(branches.at(-1)!, () => {
      b.emit(span, { op: "else" });
      if (otherwise === undefined) b.literal(span, flow.to, null);
      else lower(b, otherwise, flow);
    });
  if (branches.length === 1) return last();
  const label = b.newLabel();
  b.region(span, { op: "block", label }, () => {
    for (const branch of branches.slice(0, -1)) {
      test(branch, () => b.emit(span, { op: "jump", label, to: "break" }));
    }
    last();
  });
}

function lowerIncluded(b: Builder, { file, body, span }: Node<"included">, flow: Flow): void {
  const [outerExit, outerEnv] = [b.exit, b.newRegister()];
  const label = b.newLabel();
  b.exit = { label, to: flow.to };
  b.intrinsic(span, outerEnv, "enterFile", "frame", { constant: file ?? null });
  b.region(span, { op: "try" }, () => {
    b.region(span, { op: "block", label }, () => lower(b, body, { ...flow, isLast: false }));
    b.emit(span, { op: "finally" });
    b.intrinsic(span, undefined, "leaveFile", "frame", outerEnv);
  });
  b.exit = outerExit;
}

function inLoop(b: Builder, span: Span, opener: Operation & { label: number }, fill: () => void) {
  b.loops.push(opener.label);
  b.region(span, opener, fill);
  b.loops.pop();
}

function lowerFor(b: Builder, { variable, items, body }: Node<"for">): void {
  const [source, to] = [b.newRegister(), b.newRegister()];
  lower(b, items, { to: source, sink: "valued" });
  inLoop(b, items.span, { op: "iterate", label: b.newLabel(), to, items: source }, () => {
    b.declare(variable.span, variable, to);
    lowerStatement(b, body);
  });
}

function leaveUnless(b: Builder, register: Register, span: Span, label: number): void {
  b.region(span, { op: "if", register }, () => {
    b.emit(span, { op: "else" });
    b.emit(span, { op: "jump", label, to: "break" });
  });
}

function lowerWhile(b: Builder, { condition, body, span }: Node<"while">): void {
  const label = b.newLabel();
  inLoop(b, span, { op: "loop", label }, () => {
    if (condition !== undefined) leaveUnless(b, lowerValue(b, condition), condition.span, label);
    lowerStatement(b, body);
  });
}

function lowerGuard(b: Builder, guard: Expression, label: number): void {
  const register = lowerValue(b, guard);
  if (guard.type !== "bool") b.intrinsic(guard.span, undefined, "checkGuard", register);
  leaveUnless(b, register, guard.span, label);
}

function lowerMatch(b: Builder, { subject, arms, span }: Node<"match">, flow: Flow): void {
  const value = lowerValue(b, subject);
  const done = b.newLabel();
  b.region(span, { op: "block", label: done }, () => {
    for (const { pattern, guard, result } of arms) {
      const label = b.newLabel();
      b.region(result.span, { op: "block", label }, () => {
        b.scratch(() => {
          lowerPattern(b, subject.span, pattern, value, label);
          if (guard !== undefined) lowerGuard(b, guard, label);
        });
        lower(b, result, flow);
        b.emit(result.span, { op: "jump", label: done, to: "break" });
      });
    }
    b.literal(span, flow.to, null);
  });
}

/** Binds the pattern's variables, or leaves the region `label` if the value does not fit it. */
function lowerPattern(
  b: Builder,
  span: Span,
  pattern: Pattern,
  value: Register,
  label: number,
): void {
  const test = (name: IntrinsicName, ...constants: unknown[]) => {
    const register = b.newRegister();
    b.intrinsic(span, register, name, value, ...constants.map((constant) => ({ constant })));
    b.emit(span, { op: "jump-if-absent", label, register });
    return register;
  };
  const descend = (inner: Pattern, part: Register) => lowerPattern(b, span, inner, part, label);
  switch (pattern.kind) {
    case "bind":
      return b.declare(span, pattern.variable, value);
    case "value":
      return void test("matchValue", pattern.value);
    case "record":
      test("matchRecord");
      return pattern.fields.forEach(([key, inner]) => descend(inner, test("matchField", key)));
    case "list": {
      const rest = test("matchList", pattern.items.length, pattern.rest !== undefined);
      pattern.items.forEach((inner, i) => descend(inner, test("matchItem", i)));
      return pattern.rest && descend(pattern.rest, rest);
    }
    case "either":
      return lowerAlternatives(b, span, pattern.options, value, label);
  }
}

function variablesOf(pattern: Pattern): Extract<Pattern, { kind: "bind" }>[] {
  if (pattern.kind === "bind") return [pattern];
  if (pattern.kind === "record") return pattern.fields.flatMap(([, inner]) => variablesOf(inner));
  if (pattern.kind !== "list") return [];
  return [...pattern.items, ...pattern.rest ? [pattern.rest] : []].flatMap(variablesOf);
}

function lowerAlternatives(
  b: Builder,
  span: Span,
  options: readonly Pattern[],
  value: Register,
  label: number,
): void {
  // A variable that only another alternative binds is null.
  const nothing = b.newRegister();
  b.literal(span, nothing, null);
  for (const { variable } of options.flatMap(variablesOf)) b.declare(span, variable, nothing);
  const matched = b.newLabel();
  b.region(span, { op: "block", label: matched }, () => {
    for (const option of options) {
      const next = b.newLabel();
      b.region(span, { op: "block", label: next }, () => {
        lowerPattern(b, span, option, value, next);
        b.emit(span, { op: "jump", label: matched, to: "break" });
      });
    }
    b.emit(span, { op: "jump", label, to: "break" });
  });
}

/** A handler written in place runs inline, so that it can `return`, `break` and `continue`. */
function lowerHandler(b: Builder, handler: Expression, flow: Flow & { input: Register }): void {
  if (handler.kind !== "closure") {
    const outputs = b.newRegister();
    b.emit(handler.span, { op: "load-outputs", to: outputs, sink: flow.sink });
    const closure = lowerValue(b, handler);
    return b.intrinsic(handler.span, flow.to, "callHandler", "frame", closure, flow.input, outputs);
  }
  for (const parameter of handler.routine.parameters) {
    b.declare(handler.span, parameter, flow.input);
  }
  lowerBlock(b, handler.routine.body, flow);
}

/** Describing an error means rendering it, which is worth skipping for `catch { null }`. */
function ignoresError(handler: Expression): boolean {
  if (handler.kind !== "closure") return false;
  const { parameters, body } = handler.routine;
  const first = body.pipelines[0]?.[0]?.expression.kind ?? "literal";
  return parameters.length === 0 && !body.collects &&
    !/^(?:call|block|if|match|try|let)$/.test(first);
}

function lowerTry(b: Builder, { body, onError, always, span }: Node<"try">, flow: Flow): void {
  const { to } = flow;
  const [outcome, outputs] = [b.newRegister(), b.newRegister()];
  const attempt = () =>
    checkingExits(b, body.span, endsInWatched(body), (exits) => {
      lower(b, body, { ...flow, exits, isLast: false });
      b.emit(span, { op: "load-outputs", to: outputs, sink: flow.sink });
      b.intrinsic(body.span, to, "settle", to, outputs);
    });
  const handled = () => {
    if (onError === undefined && always !== undefined) return attempt();
    b.region(span, { op: "try" }, () => {
      attempt();
      const error = b.newRegister();
      b.emit(span, { op: "catch", to: error });
      if (onError === undefined) return b.literal(span, to, null);
      if (!ignoresError(onError)) b.intrinsic(span, error, "errorRecord", "frame", error);
      lowerHandler(b, onError, { ...flow, input: error, isLast: false });
      b.emit(span, { op: "collect", register: to });
    });
  };
  if (always === undefined) return handled();
  b.literal(span, outcome, null);
  b.region(span, { op: "try" }, () => {
    handled();
    b.emit(span, { op: "collect", register: to });
    b.emit(span, { op: "move", to: outcome, from: to });
    const error = b.newRegister();
    b.emit(span, { op: "catch", to: error });
    b.intrinsic(span, outcome, "errorRecord", "frame", error);
    b.intrinsic(span, undefined, "rethrow", error);
    b.emit(span, { op: "finally" });
    const discarded = b.newRegister();
    lowerHandler(b, always, { input: outcome, to: discarded, sink: "statements" });
    b.emit(span, { op: "drain", register: discarded });
  });
}
