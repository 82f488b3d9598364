import assert from "node:assert/strict";
import { Rec, type Value } from "../../protocol/mod.ts";

Deno.test("rows with the same names share their columns", () => {
  assert.equal(Rec.of({ a: 1, b: 2 }).columns, Rec.from([["a", 3], ["b", 4]]).columns);
  assert.equal(Rec.of({ a: 1 }).with("b", 2).columns, Rec.of({ a: 5 }).with("b", 6).columns);
});

Deno.test("every version of a wide record keeps its own contents", () => {
  let record = Rec.empty;
  const model = new Map<string, Value>();
  const versions: [Rec, [string, Value][]][] = [];
  for (let step = 0; step < 2000; step++) {
    const key = `k${(step * 7919) % 300}`;
    record = record.with(key, step % 5 === 0 ? null : step);
    model.set(key, step % 5 === 0 ? null : step);
    assert.equal(record.get(key), model.get(key));
    assert.equal(record.size, model.size);
    if (step % 97 === 0) versions.push([record, [...model]]);
  }
  for (const [version, entries] of versions) {
    assert.deepEqual(version.with("branch", 1).entries(), [...entries, ["branch", 1]]);
    assert.deepEqual(version.entries(), entries);
  }
  assert.deepEqual(record.entries(), [...model]);
});
