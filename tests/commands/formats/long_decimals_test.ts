import assert from "node:assert/strict";
import { exactFloatIn } from "../../../commands/formats/long_decimals.ts";
import { fc, RUNS } from "../../support/arbitraries.ts";

const read = (text: string) =>
  exactFloatIn(Uint16Array.from(text, (each) => each.charCodeAt(0)), 0, text.length, 0x2e);

Deno.test("the digits that programs print are read without the platform's help", () => {
  for (const text of ["0.30000000000000004", "1.2345678901234567e-08", "6.02E+1", "0.0e0"]) {
    assert.equal(read(text), Number(text));
  }
});

Deno.test("digits that a float would lose, and text that is no number, are left open", () => {
  for (const text of ["0.30000000000000005", "9007199254740993.0", "1e", "1e-", "1e5x", "1e-999"]) {
    assert.equal(read(text), NaN);
  }
});

Deno.test("a long decimal is rounded as the platform rounds it, and keeps its digits", () => {
  const digits = fc.bigInt(1n, 10n ** 18n).map(String);
  const property = fc.property(digits, fc.integer({ min: -50, max: 16 }), (all, exponent) => {
    const text = `${all[0]}.${all.slice(1) || "0"}e${exponent}`;
    const number = read(text);
    if (Number.isNaN(number)) return;
    assert.equal(number, Number(text));
    assert.equal(number.toExponential(Math.max(all.length - 1, 1)).replace("+", ""), text);
  });
  fc.assert(property, { ...RUNS, numRuns: 5000 });
});
