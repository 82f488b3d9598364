import { Duration, Filesize, Float, Rec } from "../../../protocol/mod.ts";
import assert from "node:assert/strict";
import { ValueSet } from "../../../commands/shared/value_set.ts";

Deno.test("values keep their numbers as the set grows", () => {
  const make = () =>
    Array.from({ length: 5000 }, (_, i) => [i, `${i}`, [i], Rec.of({ i })][i % 4]!);
  const set = ValueSet.of(make());
  make().forEach((value, i) => assert.equal(set.add(value), i));
  assert.equal(set.indexOf("absent"), -1);
});

Deno.test("the order of a record's fields doesn't count, but their names do", () => {
  const set = ValueSet.of([Rec.of({ a: 1, b: 2 })]);
  assert.ok(set.has(Rec.of({ b: 2, a: 1 })));
  assert.ok(!set.has(Rec.of({ a: 2, b: 1 })));
});

Deno.test("values of different kinds stay apart", () => {
  const alike = [1, new Float(1), "1", new Filesize(1), new Duration(1), [1], Uint8Array.of(1)];
  assert.equal(ValueSet.of(alike).values.length, alike.length);
});
