import assert from "node:assert/strict";
import { buildText, Escapes } from "../../protocol/text_buffer.ts";

Deno.test("text of any script and length comes back as it was added", () => {
  for (const text of ["", "a", "é", "\u07ff\u0800", "日本", "a😀\u{10ffff}", "\ufeffx"]) {
    for (const whole of [text, text.repeat(2000)]) {
      assert.equal(buildText((buffer) => buffer.add(whole)), whole);
    }
  }
});

Deno.test("ints are written as String writes them", () => {
  for (const size of [0, 9, 10, 999_999_999, 1e9, 2 ** 31 - 1, 2 ** 31, 2 ** 53 - 1]) {
    for (const int of [size, 0 - size]) {
      assert.equal(buildText((buffer) => buffer.addInt(int)), String(int));
    }
  }
});

Deno.test("only a float of one to three places is a short decimal", () => {
  const written = (number: number) => buildText((buffer) => buffer.addShortDecimal(number));
  for (const number of [0.001, -0.05, 0.1, 1.005, 10.01, 2147483647.999]) {
    assert.equal(written(number), String(number));
  }
  for (const number of [0, -0, 2, 0.0001, 0.1 + 0.2, 2 ** 31 + 0.5, NaN, Infinity]) {
    assert.equal(written(number), "");
  }
});

Deno.test("text is escaped as it is added, and one text may be built inside another", () => {
  const text = buildText((buffer) => {
    buffer.add("<");
    assert.ok(buffer.addEscaped("é,".repeat(900), new Escapes(",", () => "&comma;")));
    buffer.add(buildText((inner) => inner.add("x")));
  });
  assert.equal(text, `<${"é&comma;".repeat(900)}x`);
});
