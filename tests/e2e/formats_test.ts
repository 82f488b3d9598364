import assert from "node:assert/strict";
import { Sandbox } from "../support/executable.ts";

Deno.test("an endless range streams as text until its reader leaves", async () => {
  using sandbox = new Sandbox();
  const { stdout, stderr } = await sandbox.bash("nook -c '1.. | to text' | head -n 2");
  assert.deepEqual([stdout, stderr], ["1\n2\n", ""]);
});

Deno.test("save writes into a pipe, and into an open descriptor, in place", async () => {
  using sandbox = new Sandbox();
  const { stdout } = await sandbox.bash(`
    mkfifo pipe; nook -c '"a" | save -f pipe' & cat pipe; wait
    exec 3> held; nook -c '"b" | save -f /dev/stdout' >&3; cat /dev/fd/3`);
  assert.equal(stdout, "ab");
});
