/** The whole plugins that the manual shows. */
import assert from "node:assert/strict";
import { testerIn } from "../plugins/support.ts";
import { inSandbox, NOOK } from "../support/executable.ts";
import { realNushell } from "../support/nushell.ts";
import { needing } from "../support/programs.ts";
import { blocksIn } from "./pages.ts";

inSandbox("the manual's TypeScript plugin passes the manual's tests of it", async (box) => {
  const blocks = blocksIn("docs/plugins.md", "ts");
  await box.nook("plugin", "new", "greet");
  const [header] = box.read("nu_plugin_greet.ts").split(/^(?=import)/m);
  box.write("nu_plugin_greet.ts", header! + blocks.find((text) => text.includes("serve({"))!);
  const tests = blocks.find((text) => text.includes("new PluginTester"))!;
  box.write("greet_test.ts", tests.replace('["nu"]', '["nook"]'));
  const { status, stdout, stderr } = await box.run([Deno.execPath(), "test", "-A", "--no-check"]);
  assert.equal(status, 0, stdout + stderr);
}, needing("#! lines"));

// Nushell starts `python`, and nook `python3`.
inSandbox("the manual's Python plugin runs in both shells", async (box) => {
  box.write("nu_plugin_shout.py", blocksIn("docs/protocol.md", "python")[0]!);
  for (const shell of [NOOK, [await realNushell()]]) {
    await testerIn(box, `${box.cwd}/nu_plugin_shout.py`, shell).assertEvaluates("shout hi", "'HI'");
  }
}, needing("python", "python3"));
