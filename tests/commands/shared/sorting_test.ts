import { compareValues, Filesize, Float, int, type Value } from "../../../protocol/mod.ts";
import assert from "node:assert/strict";
import { compareWithNumerals } from "../../../commands/shared/natural_order.ts";
import { sortValues } from "../../../commands/shared/sorting.ts";

/** The same scattered numbers on every run, enough of them to take the radix paths. */
const seeds = Array.from({ length: 3000 }, (_, i) => (i * 2654435761 >>> 7) % 2001 - 1000);
const pieces = ["", "a", "ab", "\0", "é", "\uffff", "😀"];
const piece = (n: number) => pieces[Math.abs(n) % pieces.length];

const keyMakers: Record<string, (seed: number) => Value> = {
  "small ints": (n) => n,
  "ints near the safe limit": (n) => n * 9_007_199_254_740,
  "ints beyond it": (n) => int(BigInt(n) * 9_007_199_254_740_993n),
  "floats": (n) => new Float(n === 3 ? -0 : n === 5 ? -Infinity : n / 7),
  "ints among floats": (n) => n % 2 === 0 ? n : new Float(n / 3),
  "file sizes": (n) => new Filesize(n),
  "strings": (n) => `${piece(n)}${piece(n >> 2)}${piece(n >> 4)}`,
  "strings with a long prefix": (n) => "x".repeat(238) + n,
  "mixed kinds": (n) => n % 3 === 0 ? null : n % 3 === 1 ? n : `${n}`,
};

for (const [kind, keyOf] of Object.entries(keyMakers)) {
  Deno.test(`${kind} sort stably, in the order of compareValues`, () => {
    const keys = seeds.map(keyOf);
    const places = keys.map((_, i) => i);
    assert.deepEqual(
      sortValues(places, {}, [{ key: (place) => keys[place as number]! }]),
      places.toSorted((a, b) => compareValues(keys[a]!, keys[b]!)),
    );
  });
}

Deno.test("a later criterion settles only the ties of an earlier one", () => {
  const criteria = [
    { key: (n: Value) => Math.abs(n as number) % 3 },
    { precedes: (a: Value, b: Value) => (a as number) > (b as number) },
  ];
  const expected = seeds.toSorted((a, b) => Math.abs(a) % 3 - Math.abs(b) % 3 || b - a);
  assert.deepEqual(sortValues(seeds, {}, criteria), expected);
});

Deno.test("a long list sorts naturally in the order of compareWithNumerals", () => {
  const parts = [
    "",
    "0",
    "00",
    "7",
    "12",
    "-",
    "a",
    "é",
    "點",
    "😀",
    "9".repeat(236),
    "x".repeat(237),
  ];
  const texts = seeds.map((_, i) =>
    [1, 7, 61, 499].map((step) => parts[Math.abs(seeds[i * step % seeds.length]!) % parts.length])
      .join("")
  );
  assert.deepEqual(sortValues(texts, { natural: true }), texts.toSorted(compareWithNumerals));
});
