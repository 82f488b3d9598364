import assert from "node:assert/strict";
import { fc, RUNS } from "../../support/arbitraries.ts";
import { evaluate } from "../../support/language.ts";

function byTable(from: string, to: string): number {
  let row = [0, ...[...to].map((_, i) => i + 1)];
  for (const character of from) {
    const above = row;
    row = [above[0]! + 1];
    [...to].forEach((other, i) =>
      row.push(Math.min(above[i]! + Number(other !== character), above[i + 1]! + 1, row[i]! + 1))
    );
  }
  return row.at(-1)!;
}

Deno.test("str distance agrees with the plain table of distances, for text of any length", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."abc😀"), maxLength: 100, size: "max" });
  const pairs = fc.sample(fc.tuple(text, text), RUNS);
  assert.deepEqual(
    await evaluate(`${JSON.stringify(pairs)} | each {|pair| $pair.0 | str distance $pair.1 }`),
    pairs.map(([from, to]) => byTable(from, to)),
  );
});
