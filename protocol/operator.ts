/** Each binary operator, with the name Nushell gives it and how tightly it binds. */
export const OPERATORS = {
  "==": { name: "Equal", group: "Comparison", precedence: 80 },
  "!=": { name: "NotEqual", group: "Comparison", precedence: 80 },
  "<": { name: "LessThan", group: "Comparison", precedence: 80 },
  ">": { name: "GreaterThan", group: "Comparison", precedence: 80 },
  "<=": { name: "LessThanOrEqual", group: "Comparison", precedence: 80 },
  ">=": { name: "GreaterThanOrEqual", group: "Comparison", precedence: 80 },
  "=~": { name: "RegexMatch", group: "Comparison", precedence: 80 },
  "!~": { name: "NotRegexMatch", group: "Comparison", precedence: 80 },
  "in": { name: "In", group: "Comparison", precedence: 80 },
  "not-in": { name: "NotIn", group: "Comparison", precedence: 80 },
  "has": { name: "Has", group: "Comparison", precedence: 80 },
  "not-has": { name: "NotHas", group: "Comparison", precedence: 80 },
  "starts-with": { name: "StartsWith", group: "Comparison", precedence: 80 },
  "not-starts-with": { name: "NotStartsWith", group: "Comparison", precedence: 80 },
  "ends-with": { name: "EndsWith", group: "Comparison", precedence: 80 },
  "not-ends-with": { name: "NotEndsWith", group: "Comparison", precedence: 80 },
  "+": { name: "Add", group: "Math", precedence: 90 },
  "-": { name: "Subtract", group: "Math", precedence: 90 },
  "*": { name: "Multiply", group: "Math", precedence: 95 },
  "/": { name: "Divide", group: "Math", precedence: 95 },
  "//": { name: "FloorDivide", group: "Math", precedence: 95 },
  "mod": { name: "Modulo", group: "Math", precedence: 95 },
  "**": { name: "Pow", group: "Math", precedence: 100 },
  "++": { name: "Concatenate", group: "Math", precedence: 80 },
  "bit-or": { name: "BitOr", group: "Bits", precedence: 60 },
  "bit-xor": { name: "BitXor", group: "Bits", precedence: 70 },
  "bit-and": { name: "BitAnd", group: "Bits", precedence: 75 },
  "bit-shl": { name: "ShiftLeft", group: "Bits", precedence: 85 },
  "bit-shr": { name: "ShiftRight", group: "Bits", precedence: 85 },
  "or": { name: "Or", group: "Boolean", precedence: 40 },
  "xor": { name: "Xor", group: "Boolean", precedence: 45 },
  "and": { name: "And", group: "Boolean", precedence: 50 },
} as const;

export type Operator = keyof typeof OPERATORS;

export const NOT_PRECEDENCE = 55;

/** The operator that each assignment applies first; plain `=` has none. */
export const ASSIGNMENTS: ReadonlyMap<string, Operator | undefined> = new Map([
  ["=", undefined],
  ["+=", "+"],
  ["-=", "-"],
  ["*=", "*"],
  ["/=", "/"],
  ["++=", "++"],
]);

/** The operator that a word spells, if any. */
export function operatorFor(word: string): Operator | undefined {
  if (word === "like") return "=~";
  if (word === "not-like") return "!~";
  return Object.hasOwn(OPERATORS, word) ? word as Operator : undefined;
}
