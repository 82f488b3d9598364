import assert from "node:assert/strict";
import { graphemesOf } from "../../../commands/strings/graphemes.ts";
import { fc, RUNS } from "../../support/arbitraries.ts";
import { evaluates } from "../../support/language.ts";

Deno.test("graphemes are those that the platform finds", () => {
  const segmenter = new Intl.Segmenter("en", { granularity: "grapheme" });
  const pieces = [..."a \r\n\u0301\u200d\ufe0f👩🏽🇳🇿क\u094dष\u093f가\u1100\u1161\u11a8\u0600ำ"];
  const text = fc.string({ unit: fc.constantFrom(...pieces) });
  const property = fc.property(text, fc.constantFrom(1, 200), (piece, times) => {
    const whole = piece.repeat(times);
    assert.deepEqual(graphemesOf(whole), Array.from(segmenter.segment(whole), (it) => it.segment));
  });
  fc.assert(property, RUNS);
});

evaluates(
  "[5 0 3 1] | each {|i| 'aé😀b' | str substring $i..$i }",
  `["\\u{fffd}" a "\\u{fffd}" "\\u{fffd}"]`,
);
evaluates("[7.. 1..2 3..6 0..0] | each {|r| 'aé😀b' | str substring $r }", "[b é 😀 a]");
evaluates("[ab éb ab] | each { str substring -g 0..0 }", "[a é a]");
