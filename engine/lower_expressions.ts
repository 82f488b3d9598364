/** Lowers values and operators to IR, and hands the other expressions on. */
import type { Expression, Node, RecordItem } from "../parser/ast.ts";
import { Columns, Glob, Rec, type Span, type Value } from "../protocol/mod.ts";
import type { Builder } from "./builder.ts";
import type { Register } from "./ir.ts";
import { lowerAssignment, lowerLet, lowerUnlet } from "./lower_assignments.ts";
import { type Flow, lowerBlock } from "./lower_blocks.ts";
import { lowerCall } from "./lower_calls.ts";
import { lowerControl } from "./lower_control.ts";
import { borrow } from "./lower_list_edits.ts";

export function takesInput({ kind }: Expression): boolean {
  return kind === "call" || kind === "block" || kind === "if" || kind === "match" ||
    kind === "try" || kind === "let" || kind === "included";
}

export function mayStream(expression: Expression): boolean {
  if (expression.kind !== "block") return /^(?:call|if|match|included|try)$/.test(expression.kind);
  const last = expression.block.pipelines.at(-1)?.at(-1);
  return last === undefined || mayStream(last.expression);
}

/** The expression's value, in a new register. */
export function lowerValue(b: Builder, expression: Expression, input?: Register): Register {
  const to = b.newRegister();
  lower(b, expression, { input, to, sink: "valued" });
  if (mayStream(expression)) b.emit(expression.span, { op: "collect", register: to });
  return to;
}

/** The value of data written out in full, which can then be built once and shared. */
export function constantOf(node: Expression): Value | undefined {
  switch (node.kind) {
    case "literal":
      return node.value;
    case "variable":
      return node.variable.constant;
    case "path": {
      const text = node.quoted || node.isGlob ? constantOf(node.text) : undefined;
      return typeof text === "string" && node.isGlob ? new Glob(text, node.quoted) : text;
    }
    case "list":
      return node.items.some(({ spread }) => spread)
        ? undefined
        : constantsOf(node.items.map(({ value }) => value));
    case "record": {
      const values = constantsOf(node.items.map(({ value }) => value));
      const columns = values && fixedColumns(node.items.map(({ key }) => key));
      return columns && new Rec(columns, values!);
    }
    default:
      return undefined;
  }
}

function constantsOf(nodes: readonly Expression[]): Value[] | undefined {
  const values: Value[] = [];
  for (const node of nodes) {
    const value = constantOf(node);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

function fixedColumns(keys: readonly (Expression | undefined)[]): Columns | undefined {
  const names = keys.map((key) => key && constantOf(key));
  const isFixed = names.every((name) => typeof name === "string") &&
    new Set(names).size === names.length;
  return isFixed ? Columns.of(names) : undefined;
}

export function lower(b: Builder, node: Expression, flow: Flow): void {
  if (node.kind === "table") return lower(b, tableAsList(node), flow);
  const constant = constantOf(node);
  if (constant !== undefined) b.literal(node.span, flow.to, constant);
  else b.scratch(() => lowerComputed(b, node, flow));
}

function lowerComputed(b: Builder, node: Expression, flow: Flow): void {
  const { span } = node;
  const { to } = flow;
  const value = (part: Expression | undefined) => part ? lowerValue(b, part) : { constant: null };
  switch (node.kind) {
    case "variable":
      return b.load(span, to, node.variable);
    case "special":
      if (node.name !== "in") {
        return b.intrinsic(span, to, node.name === "nu" ? "loadNu" : "loadEnv", "frame");
      }
      if (b.collectedInput === undefined) return b.literal(span, to, null);
      return b.emit(span, { op: "move", to, from: b.collectedInput });
    case "path":
      return b.intrinsic(
        span,
        to,
        node.isGlob ? "makeGlob" : "expandPath",
        "frame",
        value(node.text),
      );
    case "interpolation":
      return b.intrinsic(
        span,
        to,
        "interpolate",
        "frame",
        node.parts.length > MOST_REGISTERS
          ? lowerItems(b, span, node.parts.map((value) => ({ value })))
          : node.parts.map((part) => lowerValue(b, part)),
      );
    case "list":
      return b.emit(span, { op: "move", to, from: lowerItems(b, span, node.items) });
    case "record":
      return lowerRecord(b, span, node.items, to);
    case "range": {
      const parts = [node.from, node.next, node.to].map(value);
      return b.intrinsic(span, to, "makeRange", ...parts, { constant: node.inclusive });
    }
    case "access":
      return lowerAccess(b, node, flow);
    case "binary":
      return lowerBinary(b, node, to);
    case "not":
      return b.intrinsic(node.operand.span, to, "not", value(node.operand));
    case "closure":
      b.routines.add(node.routine);
      return b.emit(span, { op: "make-closure", to, routine: node.routine });
    case "block":
      return lowerBlock(b, node.block, flow);
    case "call":
      return lowerCall(b, node, flow);
    case "let":
      return lowerLet(b, node, flow);
    case "unlet":
      return lowerUnlet(b, node, to);
    case "reparsed": {
      const values = node.variables.map((variable) => {
        const register = b.newRegister();
        b.load(span, register, variable);
        return register;
      });
      return b.intrinsic(span, to, "reparse", { constant: node }, values);
    }
    case "assign":
      return lowerAssignment(b, node, to);
    default:
      return lowerControl(b, node, flow);
  }
}

function tableAsList({ columns, rows, span, type }: Node<"table">): Expression {
  const items = rows.map((cells) => {
    const fields = cells.map((value, i) => ({ key: columns[i], value }));
    return { value: { kind: "record", items: fields, span, type: "any" } as const, spread: false };
  });
  return { kind: "list", items, span, type };
}

/** Past this many items, a list or record is built an item at a time rather than from one register each. */
const MOST_REGISTERS = 64;

export function lowerItems(
  b: Builder,
  span: Span,
  items: readonly { value: Expression; spread?: boolean }[],
  lowerItem = (value: Expression, _isSpread: boolean) => lowerValue(b, value),
): Register {
  const to = b.newRegister();
  const spreadAt = items.findIndex(({ spread }) => spread);
  const direct = Math.min(spreadAt < 0 ? items.length : spreadAt, MOST_REGISTERS);
  b.scratch(() => {
    const first = items.slice(0, direct).map(({ value }) => lowerItem(value, false));
    b.emit(span, { op: "make-list", to, items: first });
  });
  for (const { value, spread = false } of items.slice(direct)) {
    b.scratch(() =>
      b.intrinsic(
        value.span,
        undefined,
        spread ? "listSpread" : "listPush",
        to,
        lowerItem(value, spread),
      )
    );
  }
  return to;
}

function lowerRecord(b: Builder, span: Span, items: readonly RecordItem[], to: Register): void {
  const columns = fixedColumns(items.map(({ key }) => key));
  if (columns !== undefined && items.length <= MOST_REGISTERS) {
    const values = items.map(({ value }) => lowerValue(b, value));
    return b.emit(span, { op: "make-record", to, columns, values });
  }
  const fields = b.newRegister();
  b.intrinsic(span, fields, "recordStart");
  for (const { key, value } of items) {
    b.scratch(() => {
      if (key === undefined) {
        b.intrinsic(value.span, undefined, "recordSpread", fields, lowerValue(b, value));
      } else {
        const field = [lowerValue(b, key), lowerValue(b, value)];
        b.intrinsic(key.span, undefined, "recordInsert", fields, ...field);
      }
    });
  }
  b.intrinsic(span, to, "recordFinish", fields);
}

function lowerAccess(b: Builder, { head, members, span }: Node<"access">, { to }: Flow): void {
  const [first, ...rest] = members;
  if (head.kind === "special" && head.name === "env" && first !== undefined) {
    members = [{ ...first, insensitive: true }, ...rest];
  }
  if (head.kind === "variable" && head.variable.constant === undefined && first !== undefined) {
    b.load(head.span, to, head.variable, true);
  } else {
    b.emit(head.span, { op: "move", to, from: lowerValue(b, head) });
  }
  b.emit(span, { op: "follow-cell-path", register: to, members });
}

/** `a + b + c` leans to the left, and is followed down in a loop so that its length costs no stack. */
function lowerBinary(b: Builder, node: Node<"binary">, to: Register): void {
  const chain: Node<"binary">[] = [];
  let first: Expression = node;
  for (; first.kind === "binary"; first = first.left) chain.push(first);
  b.scratch(() => b.emit(first.span, { op: "move", to, from: lowerValue(b, first) }));
  for (const { operator, operatorSpan, left, right } of chain.reverse()) {
    const spans = { left: left.span, operator: operatorSpan, right: right.span };
    const combine = () =>
      b.scratch(() => {
        const start = b.instructions.length;
        const register = lowerValue(b, right);
        if (operator === "in" || operator === "not-in") borrow(b, right, start);
        b.emit(operatorSpan, { op: "binary-op", to, operator, right: register, spans });
      });
    if (operator !== "and" && operator !== "or") combine();
    else b.region(operatorSpan, { op: "if", register: to, unless: operator === "or" }, combine);
  }
}
