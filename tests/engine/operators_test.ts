/** Generated code has fast paths of its own, which must agree with the general operators. */
import assert from "node:assert/strict";
import { operate, type Operator, OPERATORS, type Value } from "../../protocol/mod.ts";
import { toNuon } from "../../protocol/nuon_writer.ts";
import { evaluate, evaluates } from "../support/language.ts";

const OPERANDS = `[0 1 -1 7 -7 31 63 2147483647 -2147483648 4294967301 9007199254740991
  -9007199254740991 9007199254740993 0.0 -0.0 0.3 (0.1 + 0.2) 1.0 -2.5 inf nan a '' true false null]`;

function general(operator: Operator, a: Value, b: Value) {
  try {
    return operate(operator, a, b);
  } catch (error) {
    return (error as Error).message;
  }
}

for (const operator of Object.keys(OPERATORS) as Operator[]) {
  // These two don't always look at their right side.
  if (operator === "and" || operator === "or") continue;
  Deno.test(`${operator} gives the same in generated code as anywhere else`, async () => {
    const operands = await evaluate(OPERANDS) as Value[];
    const expected = operands.map((a) => operands.map((b) => [general(operator, a, b)]));
    const each = `{|a| $all | each {|b| [(try { $a ${operator} $b } catch { $in.msg })] } }`;
    const generated = await evaluate(`let all = ${OPERANDS}; $all | each ${each}`, {}, false);
    assert.equal(toNuon(generated), toNuon(expected));
  });
}

evaluates(
  "[(4294967301 bit-xor -7) (-4294967301 bit-and 8589934591) (1 bit-or 1099511627776)]",
  "[-4294967300 4294967291 1099511627777]",
);
evaluates(
  "[(-9007199254740991 bit-and -2) (-7 bit-shr 1) (-7 bit-shr 63) (3 bit-shl 62)]",
  "[-9007199254740992 -4 -1 -4611686018427387904]",
);
evaluates(
  "[(3 ** 39) (-2 ** 63) (0 ** 0) (-9007199254740993 mod 10)]",
  "[4052555153018976267 -9223372036854775808 1 7]",
);
