import assert from "node:assert/strict";
import { readYaml } from "../../../commands/formats/yaml/reader.ts";
import { readSimpleYaml } from "../../../commands/formats/yaml/simple_reader.ts";
import { toNuon } from "../../../protocol/nuon_writer.ts";
import { fc, RUNS } from "../../support/arbitraries.ts";

/** Says whether the simple reader took the text. */
function assertAgrees(text: string): boolean {
  const simple = readSimpleYaml(text, "1.2");
  if (simple === undefined) return false;
  const full = readYaml(text, { spec: "1.2", ignoresTags: false, verbatimKeys: false });
  assert.equal(toNuon([simple]), toNuon(full));
  return true;
}

Deno.test("the simple reader takes the usual forms of data", () => {
  for (
    const text of [
      "a: 1",
      "---\n# note\n- id: -1 # why\n  tags:\n  - x y\n  -\n  at:\n    'it''s': \"a\\n\"\n\n- - ~\n",
      "url: http://a.b/c#d\nrun: ./x\nnone:\nflow: {a: [1, 2.5, b,], c: {}}\n",
    ]
  ) assert.ok(assertAgrees(text), text);
});

const STARTS = ["", "", "- ", "- ", "-", "a: ", "b: ", "c:", "d:", "- e: ", "- - ", "'f': "];
const WORDS = [..."ab1 :-#,[]{}'\"\\.?~é|&<", "a", "1", ": ", ", ", " #", "---", "[a]", "{a: 1}"];
const line = fc.tuple(
  fc.constantFrom("", "", " ", "  ", "  ", "    "),
  fc.constantFrom(...STARTS),
  fc.array(fc.constantFrom(...WORDS), { maxLength: 4, size: "xsmall" }),
).map((parts) => parts.flat().join(""));

Deno.test("whatever the simple reader takes, the full one reads the same", () => {
  const document = fc.array(line, { minLength: 1, maxLength: 4 }).map((lines) => lines.join("\n"));
  fc.assert(fc.property(document, (text) => void assertAgrees(text)), { ...RUNS, numRuns: 20_000 });
});
