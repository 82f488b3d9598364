import assert from "node:assert/strict";
import { CATALOG } from "../../commands/catalog.ts";
import { Engine } from "../../engine/engine.ts";
import { KEYWORDS } from "../../parser/keywords.ts";
import { generatedFiles } from "../../tools/catalog.ts";
import { assertEvaluates } from "../support/language.ts";

const engine = new Engine(CATALOG);
await engine.registry.load(["*"]);
const builtins = engine.registry.names().map((name) => engine.registry.loaded(name)!);

for (const command of [...builtins, ...KEYWORDS.values()]) {
  for (const [description, code, result] of command.examples) {
    Deno.test(`example of ${command.name}: ${description}`, async () => {
      if (result !== undefined) return await assertEvaluates(code, result);
      // Keywords read files while parsing; any other example without a result must at least parse.
      const { errors } = await engine.parse({ name: "example", text: code });
      const faults = errors.filter(({ code }) =>
        !/not_found$/.test(code ?? "") || command.kind !== "keyword"
      );
      assert.deepEqual(faults.map(({ message }) => message), []);
    });
  }
}

Deno.test("the catalog lists the commands that exist (run `deno task catalog` if not)", async () => {
  for (const [path, text] of await generatedFiles()) {
    assert.equal(Deno.readTextFileSync(new URL(`../../commands/${path}`, import.meta.url)), text);
  }
});
