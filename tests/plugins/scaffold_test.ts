import assert from "node:assert/strict";
import { SDK_SOURCES_FILE, sdkSourcesText } from "../../tools/sdk_sources.ts";
import { Sandbox } from "../support/executable.ts";
import { SHELLS, testerIn } from "./support.ts";

Deno.test("the list of the SDK's sources is current (run `deno task catalog` if not)", () => {
  assert.equal(Deno.readTextFileSync(SDK_SOURCES_FILE), sdkSourcesText());
});

Deno.test("a new plugin runs at once", async (t) => {
  using box = new Sandbox();
  const { status, stderr } = await box.nook("plugin", "new", "greet");
  assert.equal(status, 0, stderr);
  const plugin = `${box.cwd}/nu_plugin_greet.ts`;
  for (const [name, find] of Object.entries(SHELLS)) {
    await t.step(`in ${name}`, async () => testerIn(box, plugin, await find()).assertExamples());
  }
  Deno.mkdirSync(`${box.root}/tools`);
  for (const tool of ["sh", "dirname", "true"]) {
    const { stdout } = await box.bash(`type -P ${tool}`);
    Deno.symlinkSync(stdout.trim(), `${box.root}/tools/${tool}`);
  }
  const nu = await SHELLS["Nushell 0.115.1"]!();
  await t.step(
    "with neither Deno nor nook on the PATH",
    () =>
      testerIn(box, plugin, nu, { PATH: `${box.root}/tools` }).assertEvaluates(
        "greet -l you",
        "'HELLO, YOU!'",
      ),
  );
  await t.step("with nook as its runtime", async () => {
    const script = `#!/bin/sh\nexec nook --run-plugin '${plugin}' "$@"\n`;
    Deno.writeTextFileSync(`${box.cwd}/nu_plugin_hosted`, script, { mode: 0o755 });
    await testerIn(box, `${box.cwd}/nu_plugin_hosted`, nu).assertExamples();
  });
});
