/** Each of these would overflow the stack, or never end, if its cost were not linear. */
import assert from "node:assert/strict";
import { MAX_SCRIPT_NESTING } from "../../protocol/limits.ts";
import { assertEvaluates, evaluate } from "../support/language.ts";

function nested(open: string, middle: string, close: string, depth = 50): string {
  return open.repeat(depth) + middle + close.repeat(depth);
}

function numbered(count: number, separator: string, write: (i: number) => string): string {
  return Array.from({ length: count }, (_, i) => write(i)).join(separator);
}

Deno.test("brackets nest up to the limit, and no further", async () => {
  await assertEvaluates(nested("do {", "1", "}", MAX_SCRIPT_NESTING), "1");
  for (const [open, close] of [["[", "]"], ["{a:", "}"], ['$"(', ')"'], ["{", ""]] as const) {
    await assert.rejects(evaluate(nested(open, "1", close, 20_000)), /the limit on nesting is/);
  }
});

for (
  const [open, close] of [
    ["if false {} else {", "}"],
    ["[1] | where $'(", ")'"],
    ["[1] | sort-by {|a b|", "}"],
    ["1..(", ")"],
    ["def f [x = (", ")] {}"],
  ] as const
) {
  Deno.test(`an error deep inside ${open} ${close} is found`, () =>
    assert.rejects(evaluate(nested(open, "$absent", close)), /variable_not_found/));
}

Deno.test("an argument that fits only its second shape is read once", () =>
  assertEvaluates(
    `def f [x: oneof<list<int>, list<string>>] { 'a' }; ${nested("f [(", "f [a]", ") a]")}`,
    "'a'",
  ));

Deno.test("long chains cost no stack", async () => {
  const branches = numbered(5000, " else ", (i) => `if $n == ${i} { ${i} }`);
  await assertEvaluates(`let n = 4999; ${branches}`, "4999");
  await assertEvaluates(numbered(10_000, " + ", () => "1"), "10000");
  await assertEvaluates(`let all = echo ${"1 ".repeat(150_000)}; $all | length`, "150000");
});

Deno.test("a type with many parameters is read without backtracking", () =>
  assertEvaluates(
    `def f [x: record<${numbered(60, ", ", (i) => `a${i}: list<int>`)}>] {}`,
    "null",
  ));
