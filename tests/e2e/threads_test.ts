/** The threads of `par-each`, as seen from outside nook. */
import assert from "node:assert/strict";
import { inSandbox, Sandbox } from "../support/executable.ts";
import { isRunning, javascript, LINGER } from "../support/externals.ts";
import { needing } from "../support/programs.ts";
import { awaiting, onWorker } from "../support/threads.ts";

/** Runs `first` once a second item's child is running, and checks that the child is gone after. */
async function besideChild(first: string, rest = "") {
  using box = new Sandbox();
  const child = javascript(
    `Deno.writeTextFileSync('p', String(Deno.pid)); Deno.renameSync('p', 'pid'); ${LINGER}`,
  );
  // If it had nook's standard error, a child that was left behind would hang the test.
  const closure = `{ if $in == 0 { ${awaiting("'pid'")}; ${first} } else { ${child} e> log } }`;
  const outcome = await box.nook("-c", `[0 1] | par-each -t 2 ${closure} ${rest}`);
  assert.ok(!isRunning(box.read("pid")));
  return outcome;
}

Deno.test("an early close ends the workers' children", async () => {
  assert.deepEqual(await besideChild("7", "| first"), { status: 0, stdout: "7\n", stderr: "" });
});

Deno.test("a failed item ends the workers' children", async () => {
  const { status, stderr } = await besideChild("error make {msg: broke}");
  assert.equal(status, 1);
  assert.match(stderr, /broke/);
});

Deno.test("SIGINT ends the workers' children", needing("signals"), async () => {
  const { status } = await besideChild(
    "sleep 2sec; kill --signal 2 $nu.pid; sleep 10min",
    "| ignore",
  );
  assert.equal(status, 130);
});

inSandbox("a worker prints, and exits for the whole program", async (box) => {
  const outcome = await box.nook("-c", `${onWorker("print a; touch $done; exit 5")}; print b`);
  assert.deepEqual(outcome, { status: 5, stdout: "a\n", stderr: "" });
});
