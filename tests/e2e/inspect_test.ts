import assert from "node:assert/strict";
import { Sandbox } from "../support/executable.ts";

Deno.test("inspect reports on standard error, and passes the data on", async () => {
  using sandbox = new Sandbox();
  const { stdout, stderr } = await sandbox.nook("-c", "{a: 1, b: x} | inspect | get b");
  assert.equal(stdout, "x\n");
  assert.deepEqual(stderr.trimEnd().split("\n"), [
    "╭─────────────┬───────────────────────────╮",
    "│ description │ record<a: int, b: string> │",
    "├─────────────┴──────┬────────────────────┤",
    "│ a                  │ b                  │",
    "├────────────────────┼────────────────────┤",
    "│ 1                  │ x                  │",
    "╰────────────────────┴────────────────────╯",
  ]);
});
