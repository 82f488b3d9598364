/** The threads of `par-each`, as seen from outside nook. */
import assert from "node:assert/strict";
import { Sandbox } from "../support/executable.ts";
import { awaiting, onWorker } from "../support/threads.ts";

/** Runs `first` once a second item's child is running, and checks that the child is gone after. */
async function besideChild(first: string, rest = "") {
  using box = new Sandbox();
  const child = "^sh -c 'echo $$ > p; mv p pid; exec sleep 600'";
  const closure = `{ if $in == 0 { ${awaiting("'pid'")}; ${first} } else { ${child} } }`;
  const outcome = await box.nook("-c", `[0 1] | par-each -t 2 ${closure} ${rest}`);
  const pid = Number(Deno.readTextFileSync(`${box.cwd}/pid`));
  assert.throws(() => Deno.kill(pid, 0), Deno.errors.NotFound);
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

Deno.test("SIGINT ends the workers' children", async () => {
  const { status } = await besideChild(
    "sleep 2sec; kill --signal 2 $nu.pid; sleep 10min",
    "| ignore",
  );
  assert.equal(status, 130);
});

Deno.test("a worker prints, and exits for the whole program", async () => {
  using box = new Sandbox();
  const outcome = await box.nook("-c", `${onWorker("print a; touch $done; exit 5")}; print b`);
  assert.deepEqual(outcome, { status: 5, stdout: "a\n", stderr: "" });
});
