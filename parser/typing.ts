/** Parse-time type checks. They reject only what could never work; the rest waits for the run. */
import {
  mayBeKind,
  operandError,
  operandRules,
  type OperandSpans,
} from "../protocol/operand_types.ts";
import {
  describeType,
  isSubtype,
  itemOf,
  type Kind,
  listOf,
  memoized,
  type Operator,
  optionsOf,
  type Signature,
  type SimpleType,
  type Span,
  type Type,
  union,
} from "../protocol/mod.ts";
import type { Expression } from "./ast.ts";
import type { InputUse, Parser } from "./parser.ts";

/** Whether a value of type `actual` might be fit for a place of type `expected`. */
export function mayHold(expected: Type, actual: Type): boolean {
  if (expected === actual || expected === "any" || actual === "any") return true;
  if (optionsOf(expected)[0] !== expected || optionsOf(actual)[0] !== actual) {
    return optionsOf(expected).some((place) =>
      optionsOf(actual).some((each) => mayHold(place, each))
    );
  }
  if (typeof actual === "object" && actual.kind === "custom") {
    return typeof expected === "object" &&
      (expected.kind !== "custom" || expected.name === actual.name);
  }
  if (typeof expected === "string" || typeof actual === "string") {
    if (expected === "glob") return actual === "string";
    if (expected === "cell-path") return actual === "string" || actual === "int";
    return isSubtype(actual, expected) || isSubtype(expected, actual);
  }
  if (expected.kind === "record" && actual.kind === "record") {
    const fields = new Map(actual.fields);
    return fields.size === 0 ||
      expected.fields.every(([key, type]) => fields.has(key) && mayHold(type, fields.get(key)!));
  }
  const [expectedItem, actualItem] = [itemOf(expected), itemOf(actual)];
  return expectedItem !== undefined && actualItem !== undefined &&
    mayHold(expectedItem, actualItem);
}

export function checkType(p: Parser, expected: Type, { type, span }: Expression): void {
  if (mayHold(expected, type)) return;
  p.fail("type_mismatch", "Type mismatch.", {
    label: `expected ${describeType(expected)}, found ${describeType(type)}`,
    span,
  });
}

/** What a command gives for this input; `undefined` if it takes no such input. */
export function outputFor({ io }: Signature, input: Type): Type | undefined {
  if (io.length === 0) return "any";
  const fitting = io.filter(([accepted]) => mayHold(accepted, input));
  return fitting.length === 0 ? undefined : fitting.map(([, output]) => output).reduce(union);
}

export function checkInput(p: Parser, signature: Signature, input: Type, head: Span): Type {
  const output = outputFor(signature, input);
  if (output !== undefined) return output;
  const found = optionsOf(input).map(describeType).join(" or ");
  p.fail("input_type_mismatch", `Command does not support ${found} input.`, {
    label: `command doesn't support ${found} input`,
    span: head,
    help: `It takes ${[...new Set(signature.io.map(([type]) => describeType(type)))].join(", ")}.`,
  });
  p.place.input.mismatches.push(p.errors.at(-1)!);
  return "any";
}

export function withdrawMismatches(p: Parser, { mismatches }: InputUse): void {
  for (const mismatch of mismatches.toReversed()) {
    const at = p.errors.lastIndexOf(mismatch);
    if (at >= 0) p.errors.splice(at, 1);
  }
}

/** The type of an `if` or a `match`, which is known only if all its branches agree. */
export function commonType(branches: readonly Expression[]): Type {
  const types = branches.map((branch) =>
    branch.kind === "block" && branch.block.pipelines.length === 0 ? "any" : branch.type
  );
  const [first = "any"] = types;
  return types.every((type) => isSubtype(type, first) && isSubtype(first, type)) ? first : "any";
}

/** Whether a search for `item` in `whole` could find it. */
function mayContain(whole: Type, item: Type): boolean {
  return optionsOf(whole).some((option) => {
    const held = itemOf(option);
    if (held === undefined) return option !== "nothing";
    return mayHold(held, item) || mayHold(item, held);
  });
}

function maySearch(operator: Operator, left: Type, right: Type): boolean {
  if (operator === "in" || operator === "not-in") return mayContain(right, left);
  return operator === "has" || operator === "not-has" ? mayContain(left, right) : true;
}

function fittingKinds(operator: Operator, left: Type, right: Type): ReadonlySet<Kind> {
  return new Set(
    operandRules(operator)
      .filter(([a, b]) => mayBeKind(left, a) && mayBeKind(right, b))
      .map(([, , result]) => result),
  );
}

const simpleResults = memoized((operator: Operator) =>
  memoized((left: SimpleType) =>
    memoized((right: SimpleType) => fittingKinds(operator, left, right))
  )
);

function resultKinds(operator: Operator, left: Type, right: Type): ReadonlySet<Kind> {
  const areSimple = typeof left === "string" && typeof right === "string";
  return areSimple ? simpleResults(operator)(left)(right) : fittingKinds(operator, left, right);
}

/** The type of an operator's result. */
export function checkOperands(
  p: Parser,
  operator: Operator,
  left: Type,
  right: Type,
  spans: OperandSpans,
): Type {
  const results = resultKinds(operator, left, right);
  const isUnknown = left === "any" || right === "any";
  // Only for the operators on text does Nushell judge one operand without knowing the other.
  if (results.size === 0 && isUnknown && !/~$|like$|-with$/.test(operator)) return "any";
  if (results.size === 0 || !maySearch(operator, left, right)) {
    return p.record(operandError("parser", operator, left, right, spans)).type;
  }
  if (results.has("bool")) return "bool";
  if (isUnknown) return "any";
  if (results.has("list")) {
    return isSubtype(right, left)
      ? left
      : listOf(union(itemOf(left) ?? "any", itemOf(right) ?? "any"));
  }
  return [...results as ReadonlySet<Type>].reduce(union);
}
