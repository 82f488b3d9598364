/** Which kinds of operand each operator takes: the parser's checks and run-time errors share it. */
import { ShellError } from "./error.ts";
import type { Operator } from "./operator.ts";
import type { Span } from "./span.ts";
import { describeType, type Kind, optionsOf, type Type } from "./type.ts";

/** Left kind, right kind and result; `*` is any kind. */
export type OperandRule = readonly [Kind | "*", Kind | "*", Kind];

const NUMBERS = "int int int, int float float, float int float, float float float";
const scaled = (unit: string) => `${unit} int ${unit}, ${unit} float ${unit}`;
const alike = (kinds: string, result?: string) =>
  kinds.split(" ").map((kind) => `${kind} ${kind} ${result ?? kind}`).join(", ");
const QUANTITIES = alike("filesize duration");
const SCALED = `${scaled("filesize")}, ${scaled("duration")}`;
const ORDER = `${alike("int float string filesize duration datetime bool", "bool")}, ` +
  "int float bool, float int bool, nothing * nothing, * nothing nothing";
const MEMBERSHIP = "* list bool, int range bool, float range bool, string string bool, " +
  "string record bool";
const TEXT = "string string bool";

function rulesText(operator: Operator): string {
  switch (operator) {
    case "+":
      return `${NUMBERS}, ${QUANTITIES}, string string string, datetime duration datetime, ` +
        "duration datetime datetime";
    case "-":
      return `${NUMBERS}, ${QUANTITIES}, datetime datetime duration, datetime duration datetime`;
    case "*":
      return `${NUMBERS}, ${SCALED}, int filesize filesize, float filesize filesize, ` +
        "int duration duration, float duration duration";
    case "/":
      return `${NUMBERS.replace("int int int", "int int float")}, ${SCALED}, ` +
        alike("filesize duration", "float");
    case "//":
      return `${NUMBERS}, ${SCALED}, ${alike("filesize duration", "int")}`;
    case "mod":
      return `${NUMBERS}, ${SCALED}, ${QUANTITIES}`;
    case "**":
      return NUMBERS;
    case "++":
      return alike("list string binary");
    case "==":
    case "!=":
      return "* * bool";
    case "<":
    case ">":
    case "<=":
    case ">=":
      return ORDER;
    case "in":
    case "not-in":
      return MEMBERSHIP;
    case "has":
    case "not-has":
      return MEMBERSHIP.replace(/(\S+) (\S+) bool/g, "$2 $1 bool");
    case "and":
    case "or":
    case "xor":
      return "bool bool bool";
    default:
      return operator.startsWith("bit-") ? "int int int" : TEXT;
  }
}

const rules = new Map<Operator, readonly OperandRule[]>();

export function operandRules(operator: Operator): readonly OperandRule[] {
  let known = rules.get(operator);
  if (known === undefined) {
    known = rulesText(operator).split(", ").map((rule) => {
      const [left, right, result] = rule.split(" ") as Kind[];
      return [left!, right!, result!];
    });
    rules.set(operator, known);
  }
  return known;
}

/** Whether some value of the type is of the kind. */
export function mayBeKind(type: Type, kind: Kind | "*"): boolean {
  return kind === "*" || optionsOf(type).some((option) => {
    if (typeof option === "string") {
      return option === kind || option === "any" ||
        (option === "number" && (kind === "int" || kind === "float"));
    }
    return option.kind === kind || option.kind === "custom" ||
      (option.kind === "table" && kind === "list");
  });
}

export interface OperandSpans {
  readonly left?: Span;
  readonly operator?: Span;
  readonly right?: Span;
}

/** The error for operands that no rule fits. */
export function operandError(
  stage: "parser" | "shell",
  operator: Operator,
  left: Type,
  right: Type,
  spans: OperandSpans = {},
): ShellError {
  const rules = operandRules(operator).filter((rule) => rule[2] !== "nothing");
  const sides = [[left, spans.left], [right, spans.right]] as const;
  const unusable = sides.find(([type], side) =>
    !rules.some((rule) => mayBeKind(type, rule[side]!))
  );
  if (unusable === undefined) return incompatibleOperands(stage, operator, left, right, spans);
  const name = describeType(unusable[0]);
  return new ShellError(
    `nu::${stage}::operator_unsupported_type`,
    `The '${operator}' operator does not work on values of type '${name}'.`,
    {
      label: `does not support '${name}'`,
      span: spans.operator,
      labels: unusable[1] === undefined ? [] : [{ text: name, span: unusable[1] }],
      help: operator === "++"
        ? "To add one item to a list, use `append` or `++ [item]`."
        : undefined,
    },
  );
}

export function incompatibleOperands(
  stage: "parser" | "shell",
  operator: string,
  left: Type,
  right: Type,
  spans: OperandSpans,
): ShellError {
  const [a, b] = [describeType(left), describeType(right)];
  return new ShellError(
    `nu::${stage}::operator_incompatible_types`,
    `Types '${a}' and '${b}' are not compatible for the '${operator}' operator.`,
    {
      label: `does not operate between '${a}' and '${b}'`,
      span: spans.operator,
      labels: [{ text: a, span: spans.left }, { text: b, span: spans.right }]
        .filter((label) => label.span !== undefined),
    },
  );
}
