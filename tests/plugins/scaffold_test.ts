import assert from "node:assert/strict";
import { SDK_SOURCES_FILE, sdkSourcesText } from "../../tools/sdk_sources.ts";
import { inSandbox, type Sandbox } from "../support/executable.ts";
import { realNushell } from "../support/nushell.ts";
import { needing } from "../support/programs.ts";
import { SHELLS, testerIn } from "./support.ts";

Deno.test("the list of the SDK's sources is current (run `deno task catalog` if not)", () => {
  assert.equal(Deno.readTextFileSync(SDK_SOURCES_FILE), sdkSourcesText());
});

async function newPlugin(box: Sandbox): Promise<string> {
  const { status, stderr } = await box.nook("plugin", "new", "greet");
  assert.equal(status, 0, stderr);
  return `${box.cwd}/nu_plugin_greet.ts`;
}

for (const { name, find, ignore } of SHELLS) {
  inSandbox(`a new plugin runs at once in ${name}`, async (box) => {
    await testerIn(box, await newPlugin(box), await find()).assertExamples();
  }, { ignore });
}

inSandbox("a new plugin runs with neither Deno nor nook on the PATH", async (box) => {
  const tools = `${box.root}/tools`;
  await box.bash(`mkdir '${tools}'; ln -s $(type -P sh dirname true) '${tools}'`);
  await testerIn(box, await newPlugin(box), [await realNushell()], { PATH: tools })
    .assertEvaluates("greet -l you", "'HELLO, YOU!'");
}, needing("#! lines"));

inSandbox("a new plugin runs with nook as its runtime", async (box) => {
  const script = `#!/bin/sh\nexec nook --run-plugin '${await newPlugin(box)}' "$@"\n`;
  Deno.writeTextFileSync(`${box.cwd}/nu_plugin_hosted`, script, { mode: 0o755 });
  await testerIn(box, `${box.cwd}/nu_plugin_hosted`, [await realNushell()]).assertExamples();
}, needing("#! lines"));
