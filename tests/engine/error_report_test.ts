import assert from "node:assert/strict";
import { evaluate } from "../support/language.ts";

async function report(code: string): Promise<string> {
  return await evaluate(code).then(() => "", ({ message }: Error) => message);
}

Deno.test("an error shows its line, with each label under what it means", async () => {
  assert.equal(
    await report("let n = 1\n$n + 'two'"),
    `Error: nu::parser::operator_incompatible_types

  × Types 'int' and 'string' are not compatible for the '+' operator.
   ╭─[source:2:4]
 2 │ $n + 'two'
   · ┬─ ┬ ──┬──
   · │  │   ╰── string
   · │  ╰── does not operate between 'int' and 'string'
   · ╰── int
   ╰────
`,
  );
});

Deno.test("an error in a lazy stream points at the command that made the stream", async () => {
  assert.match(await report("[x] | each { $in } | into int | length"), /source:1:22/);
});

Deno.test("a wrong argument is blamed at the call, not in the definition", async () => {
  assert.match(await report("def f [n: int] {}\ndef g [x] {\n  f $x }\ng a"), /source:3:5/);
});

Deno.test("only part of a very long line is shown", async () => {
  const text = await report(`[${"1 ".repeat(5000)} $nope]`);
  assert.ok(text.includes("$nope") && text.length < 1000);
});
