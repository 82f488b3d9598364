import { add, divide, floorDivide, modulo, multiply, power, subtract } from "./arithmetic.ts";
import { CellPath } from "./cell_path.ts";
import { compareValues, valuesEqual } from "./compare.ts";
import { ShellError, shellError } from "./error.ts";
import { type Int, int, isInt } from "./int.ts";
import { listHas } from "./membership.ts";
import { operandError, type OperandSpans } from "./operand_types.ts";
import type { Operator } from "./operator.ts";
import { Range } from "./range.ts";
import { Rec } from "./record.ts";
import { compileRegex } from "./regex.ts";
import { kindOf, typeOf } from "./type.ts";
import { concatBytes, joinTexts } from "./utf8.ts";
import { CustomValue, Float, Glob, isList, numberOf, type Value } from "./value.ts";

/** Gives `undefined` for operands of the wrong kinds. */
type Operation = (a: Value, b: Value) => Value | undefined;

function ordered(test: (order: number) => boolean): Operation {
  return (a, b) => {
    if (a === null || b === null) return null;
    const comparable = kindOf(a) === kindOf(b) ||
      (numberOf(a) !== undefined && numberOf(b) !== undefined);
    return comparable ? test(compareValues(a, b)) : undefined;
  };
}

function onText(test: (a: string, b: string) => boolean): Operation {
  return (a, b) => typeof a === "string" && typeof b === "string" ? test(a, b) : undefined;
}

function onBools(combine: (a: boolean, b: boolean) => boolean): Operation {
  return (a, b) => typeof a === "boolean" && typeof b === "boolean" ? combine(a, b) : undefined;
}

const WORD = 2 ** 32;

function onBits(small: (a: number, b: number) => number, big: (a: bigint, b: bigint) => bigint) {
  return (a: Value, b: Value): Int | undefined => {
    if (typeof a === "number" && typeof b === "number") {
      const high = small(Math.floor(a / WORD), Math.floor(b / WORD));
      const result = high * WORD + (small(a, b) >>> 0);
      if (Number.isSafeInteger(result)) return result;
    }
    return isInt(a) && isInt(b) ? int(big(BigInt(a), BigInt(b))) : undefined;
  };
}

/** `direction` is 1 for left, and -1 for right. */
function shifted(direction: 1 | -1): Operation {
  return (a, b) => {
    if (!isInt(a) || !isInt(b)) return undefined;
    if (b < 0 || b >= 64) {
      throw shellError("operator_overflow", "Operator overflow.", {
        label: "this exceeds available bits: an int can be shifted by 0 to 63",
      });
    }
    const bits = Number(b) * direction;
    const result = typeof a === "number" ? Math.floor(a * 2 ** bits) : NaN;
    return Number.isSafeInteger(result)
      ? result
      : int(BigInt.asIntN(64, BigInt(a) << BigInt(bits)));
  };
}

function negated(operation: Operation): Operation {
  return (a, b) => {
    const result = operation(a, b);
    return result === undefined ? undefined : !result;
  };
}

const isIn: Operation = (a, b) => {
  if (isList(b)) return listHas(b, a);
  if (b instanceof Range) return isInt(a) || a instanceof Float ? b.contains(a) : undefined;
  if (b instanceof CellPath) return b.members.some((member) => member.key === a);
  if (typeof a !== "string") return undefined;
  if (b instanceof Rec) return b.has(a);
  return typeof b === "string" ? b.includes(a) : undefined;
};

const concatenate: Operation = (a, b) => {
  if (isList(a)) return isList(b) ? a.concat(b) : undefined;
  if (typeof a === "string") return typeof b === "string" ? joinTexts(a, b) : undefined;
  return a instanceof Uint8Array && b instanceof Uint8Array ? concatBytes([a, b]) : undefined;
};

const has: Operation = (a, b) => isIn(b, a);
const matches = onText((text, pattern) => compileRegex(pattern).test(text));
const startsWith = onText((a, b) => a.startsWith(b));
const endsWith = onText((a, b) => a.endsWith(b));

export const OPERATIONS: Readonly<Record<Operator, Operation>> = {
  "==": (a, b) => a instanceof CustomValue && a.operate ? undefined : valuesEqual(a, b),
  "!=": (a, b) => a instanceof CustomValue && a.operate ? undefined : !valuesEqual(a, b),
  "<": ordered((order) => order < 0),
  ">": ordered((order) => order > 0),
  "<=": ordered((order) => order <= 0),
  ">=": ordered((order) => order >= 0),
  "=~": matches,
  "!~": negated(matches),
  "in": isIn,
  "not-in": negated(isIn),
  "has": has,
  "not-has": negated(has),
  "starts-with": startsWith,
  "not-starts-with": negated(startsWith),
  "ends-with": endsWith,
  "not-ends-with": negated(endsWith),
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
  "//": floorDivide,
  "mod": modulo,
  "**": power,
  "++": concatenate,
  "bit-or": onBits((a, b) => a | b, (a, b) => a | b),
  "bit-xor": onBits((a, b) => a ^ b, (a, b) => a ^ b),
  "bit-and": onBits((a, b) => a & b, (a, b) => a & b),
  "bit-shl": shifted(1),
  "bit-shr": shifted(-1),
  "or": onBools((a, b) => a || b),
  "xor": onBools((a, b) => a !== b),
  "and": onBools((a, b) => a && b),
};

/** Applies a binary operator as the language does. */
export function operate(operator: Operator, a: Value, b: Value, spans?: OperandSpans): Value {
  if (a instanceof CustomValue && a.operate !== undefined) return a.operate(operator, b);
  const result = OPERATIONS[operator](a, b);
  if (result !== undefined) return result;
  for (const operand of [a, b]) if (operand instanceof ShellError) throw operand;
  const [x, y] = [plain(a), plain(b)];
  if (x !== a || y !== b) return operate(operator, x, y, spans);
  throw operandError("shell", operator, typeOf(a), typeOf(b), spans);
}

function plain(value: Value): Value {
  if (value instanceof CustomValue) return value.toBase();
  return value instanceof Glob ? value.pattern : value;
}
