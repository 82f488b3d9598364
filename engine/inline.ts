/** The fast paths that generated code tries before it calls the general routine. */
import {
  CellPath,
  Closure,
  compareFloats,
  Float,
  itemOf,
  joinTexts,
  ListStream,
  type Operator,
  optionsOf,
  Rec,
  type Signature,
  type Type,
} from "../protocol/mod.ts";

const SAFE = Number.MAX_SAFE_INTEGER;

/** Gives the source that stands for a value. */
type Constant = (value: unknown) => string;

const BIT_OPERATORS: Partial<Record<Operator, string>> = {
  "bit-and": "&",
  "bit-or": "|",
  "bit-xor": "^",
};

/** Such a value equals another only if it is identical. */
const isSimple = (name: string) => `(${name} === null || typeof ${name} !== "object")`;

/** Source for `condition ? result : `, repeated, to which the caller adds the general case. */
export function inlineOperation(operator: Operator, a: string, b: string, k: Constant): string {
  const both = (type: string) => `typeof ${a} === "${type}" && typeof ${b} === "${type}"`;
  const ints = both("number");
  const smallInts = `${ints} && (${a} | 0) === ${a} && (${b} | 0) === ${b}`;
  /** A case for two floats, and for a float with an int on either side. */
  const onFloats = (result: (x: string, y: string) => string, guard = (_y: string) => "") => {
    const [float, int] = [
      (name: string) => [`${name} instanceof ${k(Float)}`, `${name}.value`] as const,
      (name: string) => [`typeof ${name} === "number"`, name] as const,
    ];
    return [[float(a), float(b)], [float(a), int(b)], [int(a), float(b)]]
      .map(([x, y]) => `${x![0]} && ${y![0]}${guard(y![1])} ? ${result(x![1], y![1])} : `).join("");
  };
  const boxed = (x: string, y: string) => `new ${k(Float)}(${x} ${operator} ${y})`;
  switch (operator) {
    case "+":
    case "-":
    case "*": {
      // Adding zero turns the -0 of `0 * -1` into 0.
      const result = `${a} ${operator} ${b}${operator === "*" ? " + 0" : ""}`;
      return `${ints} && (t = ${result}) <= ${SAFE} && t >= -${SAFE} ? t : ${onFloats(boxed)}` +
        (operator === "+" ? `${both("string")} ? ${k(joinTexts)}(${a}, ${b}) : ` : "");
    }
    case "/":
      return `${ints} && ${b} !== 0 ? ${boxed(a, b)} : ${onFloats(boxed, (y) => ` && ${y} !== 0`)}`;
    case "mod":
      // `%` is several times faster on numbers that V8 can see are 32-bit.
      return `${ints} && ${a} >= 0 && ${b} > 0 ? ` +
        `((${a} | 0) === ${a} && (${b} | 0) === ${b} ? (${a} | 0) % (${b} | 0) | 0 : ${a} % ${b}) : `;
    case "//":
      return `${ints} && ${a} >= 0 && ${b} > 0 ? (${a} - ${a} % ${b}) / ${b} : `;
    case "<":
    case ">":
    case "<=":
    case ">=":
      return `${ints} ? ${a} ${operator} ${b} : ` +
        onFloats((x, y) => `${k(compareFloats)}(${x}, ${y}) ${operator} 0`);
    case "==":
    case "!=":
      return [ints, both("string"), `${isSimple(a)} && ${isSimple(b)}`]
        .map((test) => `${test} ? ${a} ${operator}= ${b} : `).join("");
    case "and":
    case "or":
      return `${both("boolean")} ? ${b} : `;
    default: {
      const symbol = BIT_OPERATORS[operator];
      return symbol === undefined ? "" : `${smallInts} ? ${a} ${symbol} ${b} : `;
    }
  }
}

/** Source that is true only if the named local is surely of the type. False proves nothing. */
export function typeTest(name: string, type: Type, k: Constant): string {
  if (typeof type === "object") {
    if (type.kind === "oneof") return anyOf(type.options.map((each) => typeTest(name, each, k)));
    if (type.kind === "list" && type.item === "any") return `Array.isArray(${name})`;
    const isAnyRecord = type.kind === "record" && type.fields.length === 0;
    return isAnyRecord ? `${name} instanceof ${k(Rec)}` : "false";
  }
  switch (type) {
    case "any":
      return "true";
    case "int":
      return `typeof ${name} === "number"`;
    case "number":
      return `typeof ${name} === "number" || ${name} instanceof ${k(Float)}`;
    case "string":
      return `typeof ${name} === "string"`;
    case "bool":
      return `typeof ${name} === "boolean"`;
    case "float":
      return `${name} instanceof ${k(Float)}`;
    case "closure":
      return `${name} instanceof ${k(Closure)}`;
    case "cell-path":
      return `${name} instanceof ${k(CellPath)}`;
    default:
      return "false";
  }
}

/** Likewise, that the local is an input which the command takes. */
export function inputTest(name: string, { io }: Signature, k: Constant): string {
  const types = io.flatMap(([input]) => optionsOf(input));
  const takesItems = types.some((type) => itemOf(type) !== undefined);
  return anyOf([
    ...types.map((type) => typeTest(name, type, k)),
    takesItems ? `${name} instanceof ${k(ListStream)}` : "false",
  ]);
}

function anyOf(tests: readonly string[]): string {
  return [...new Set(tests)].filter((test) => test !== "false").join(" || ") || "false";
}
