import assert from "node:assert/strict";
import { calendarDayOf, epochDayOf } from "../../protocol/calendar.ts";

Deno.test("the calendar agrees with the platform's, both ways", () => {
  for (const [from, to, step] of [[-1e8, 1e8, 99_991], [-26_000, 48_000, 1]] as const) {
    for (let days = from; days <= to; days += step) {
      const date = new Date(days * 86_400_000);
      const { year, month, day } = calendarDayOf(days);
      assert.equal(year, date.getUTCFullYear());
      assert.equal(month, date.getUTCMonth() + 1);
      assert.equal(day, date.getUTCDate());
      assert.equal(epochDayOf(year, month, day), days);
    }
  }
});

Deno.test("a day that never comes has no number", () => {
  assert.equal(epochDayOf(1900, 2, 29), undefined);
  assert.equal(epochDayOf(2024, 13, 1), undefined);
  assert.equal(epochDayOf(NaN, 1, 1), undefined);
  assert.equal(epochDayOf(300_000, 1, 1), undefined);
});
