/** Whatever a program's names and literals hold, it stays data in the JavaScript made from it. */
import assert from "node:assert/strict";
import { fc, RUNS, text } from "../support/arbitraries.ts";
import { evaluate } from "../support/language.ts";

const JAVASCRIPT = [
  "${1}",
  "*/",
  "//",
  "</script>",
  "\u2028",
  "__proto__",
  "constructor",
  "');throw 1;('",
  '"+1+"',
];
const awkward = fc.oneof(text, fc.constantFrom(...JAVASCRIPT));

const compiled = (program: string) => evaluate(program, {}, false);

function quoted(content: string): string {
  return `"${
    content.replace(/[^ !#-'*-[\]-~]/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`)
  }"`;
}

Deno.test("any text survives as a literal, a key, a pattern and a variable of the environment", () =>
  fc.assert(
    fc.asyncProperty(awkward, async (content) => {
      const [literal, name] = [quoted(content), quoted(`v${content}`)];
      const program =
        `mut r = {${literal}: ''}; $r.${literal} = ${literal}; $env.${name} = ${literal}
        [($r | columns).0, $r.${literal}, $env.${name}, $${literal}, (match ${literal} { ${literal} => ${literal} })]`;
      assert.deepEqual(await compiled(program), Array(5).fill(content));
    }),
    RUNS,
  ));

Deno.test("JavaScript's own words can name variables, parameters, flags and commands", async () => {
  for (
    const word of [
      "this",
      "arguments",
      "eval",
      "yield",
      "class",
      "undefined",
      "__proto__",
      "constructor",
      "r0",
      "é",
    ]
  ) {
    const program = `def 'x ${word}' [${word}] { $${word} }; def f [--${word}: int] { $${word} }
      let ${word} = 1; [(x ${word} $${word}) (f --${word} 2) (do { $${word} + 2 })]`;
    assert.deepEqual(await compiled(program), [1, 2, 3], word);
  }
});
