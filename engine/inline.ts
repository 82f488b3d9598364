/** The fast paths that generated code tries before it calls the general routine. */
import { Closure, Float, type Operator, Rec, type Type } from "../protocol/mod.ts";

const SAFE = Number.MAX_SAFE_INTEGER;

/** Source for `condition ? result : `, repeated, to which the caller adds the general case. */
export function inlineOperation(operator: Operator, a: string, b: string, float: string): string {
  const both = (type: string) => `typeof ${a} === "${type}" && typeof ${b} === "${type}"`;
  const ints = both("number");
  const floats = `${a} instanceof ${float} && ${b} instanceof ${float}`;
  switch (operator) {
    case "+":
    case "-":
    case "*": {
      // Adding zero turns the -0 of `0 * -1` into 0.
      const result = `${a} ${operator} ${b}${operator === "*" ? " + 0" : ""}`;
      return `${ints} && (t = ${result}) <= ${SAFE} && t >= -${SAFE} ? t : ` +
        `${floats} ? new ${float}(${a}.value ${operator} ${b}.value) : `;
    }
    case "/":
      return `${ints} && ${b} !== 0 ? new ${float}(${a} / ${b}) : ` +
        `${floats} && ${b}.value !== 0 ? new ${float}(${a}.value / ${b}.value) : `;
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
      return `${ints} ? ${a} ${operator} ${b} : `;
    case "==":
    case "!=":
      return `${ints} ? ${a} ${operator}= ${b} : ${both("string")} ? ${a} ${operator}= ${b} : `;
    case "and":
    case "or":
      return `${both("boolean")} ? ${b} : `;
    default:
      return "";
  }
}

/** Source that is true only if the named local is surely of the type. False proves nothing. */
export function typeTest(name: string, type: Type, constant: (value: unknown) => string): string {
  if (typeof type === "object") {
    if (type.kind === "list" && type.item === "any") return `Array.isArray(${name})`;
    const isAnyRecord = type.kind === "record" && type.fields.length === 0;
    return isAnyRecord ? `${name} instanceof ${constant(Rec)}` : "false";
  }
  switch (type) {
    case "any":
      return "true";
    case "int":
      return `typeof ${name} === "number"`;
    case "number":
      return `typeof ${name} === "number" || ${name} instanceof ${constant(Float)}`;
    case "string":
      return `typeof ${name} === "string"`;
    case "bool":
      return `typeof ${name} === "boolean"`;
    case "float":
      return `${name} instanceof ${constant(Float)}`;
    case "closure":
      return `${name} instanceof ${constant(Closure)}`;
    default:
      return "false";
  }
}
