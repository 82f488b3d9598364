import assert from "node:assert/strict";
import { inSandbox } from "../support/executable.ts";

inSandbox("inspect reports on standard error, and passes the data on", async (box) => {
  const { stdout, stderr } = await box.nook("-c", "{a: 1, b: x} | inspect | get b");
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
