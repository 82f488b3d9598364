/** The whole plugins that the manual shows. */
import assert from "node:assert/strict";
import { SHELLS, testerIn } from "../plugins/support.ts";
import { Sandbox } from "../support/executable.ts";
import { needing } from "../support/programs.ts";
import { blocksIn } from "./pages.ts";

Deno.test("the manual's TypeScript plugin passes the manual's tests of it", async () => {
  using box = new Sandbox();
  const blocks = blocksIn("docs/plugins.md", "ts");
  await box.nook("plugin", "new", "greet");
  const [header] = Deno.readTextFileSync(`${box.cwd}/nu_plugin_greet.ts`).split(/^(?=import)/m);
  box.write("nu_plugin_greet.ts", header! + blocks.find((text) => text.includes("serve({"))!);
  const tests = blocks.find((text) => text.includes("new PluginTester"))!;
  box.write("greet_test.ts", tests.replace('["nu"]', '["nook"]'));
  const { status, stdout, stderr } = await box.run([Deno.execPath(), "test", "-A", "--no-check"]);
  assert.equal(status, 0, stdout + stderr);
});

// Nushell starts `python`, and nook `python3`.
Deno.test(
  "the manual's Python plugin runs in both shells",
  needing("python", "python3"),
  async () => {
    using box = new Sandbox();
    box.write("nu_plugin_shout.py", blocksIn("docs/protocol.md", "python")[0]!);
    for (const name of ["nook", "Nushell 0.115.1"]) {
      const shout = testerIn(box, `${box.cwd}/nu_plugin_shout.py`, await SHELLS[name]!());
      await shout.assertEvaluates("shout hi", "'HI'");
    }
  },
);
