/** State shared between processes, the real Nushell among them. */
import assert from "node:assert/strict";
import { inSandbox, NOOK, type Sandbox } from "../support/executable.ts";
import { external } from "../support/externals.ts";
import { realNushell } from "../support/nushell.ts";

const NU = await realNushell();

/** Runs the code in one shell or the other, and gives what it printed. */
function shells(box: Sandbox) {
  const runner = (argv: readonly string[]) => async (code: string) => {
    const { stdout, stderr } = await box.run([...argv, "-c", `use std-rfc/kv *; ${code}`]);
    assert.equal(stderr, "");
    return stdout.trim();
  };
  Deno.mkdirSync(`${box.env.XDG_DATA_HOME}/nushell`, { recursive: true });
  return { nu: runner([NU, "-n"]), nook: runner(NOOK) };
}

const RICH = `{at: 2031-03-04T05:06:07.000000001+02:00, took: 90sec, size: 3kB, raw: 0x[00FF],
  r: 1..3, x: 2.0, big: 9223372036854775807, "a b": [[n]; [null]], s: "it's\\n\\"", p: $.a.0}`;

inSandbox("each program reads what the other wrote, in the same order", async (box) => {
  const { nu, nook } = shells(box);
  await nu(`kv set -u theirs ${RICH}; kv set -u moved 1; kv set -u -t other k 1`);
  await nook(
    `kv set -u ours ${RICH} --ttl 1hr; kv set -u moved 2; kv set -u g ('*.md' | into glob)`,
  );
  const code =
    `[(kv list -u) (kv get -u -t other k) ((kv get -u ours) == (kv get -u theirs))] | to nuon`;
  const seen = await nook(code);
  assert.equal(seen, await nu(code));
  assert.match(seen, /theirs.*ours.*moved, 2.*1, true\]$/s);
});

inSandbox("a key that Nushell sets again no longer lapses", async (box) => {
  const { nu, nook } = shells(box);
  await nook("kv set -u k same --ttl 1ms; sleep 5ms");
  await nu("kv set -u k same");
  assert.equal(await nook("kv set -u other 1; kv get -u k"), "same");
});

inSandbox("both programs take turns on one store while both run", async (box) => {
  const { nu, nook } = shells(box);
  // Nushell turns a lock that it meets into a null or an error, so each waits on a file instead.
  const until = (file: string) => `while not (${file} | path exists) { sleep 5ms }`;
  const [pinged, ponged] = ['$"a($n)"', '$"b($n)"'];
  const seen = await Promise.all([
    nook(`1..5 | each {|n| kv set -u ping $n; touch ${pinged}; ${until(ponged)}; kv get -u pong }
      | to nuon`),
    nu(`for n in 1..5 { ${until(pinged)}; kv set -u pong ((kv get -u ping) * 10)
      touch ${ponged} }`),
  ]);
  assert.deepEqual(seen, ["[10, 20, 30, 40, 50]", ""]);
});

inSandbox("kv watch sees what Nushell sets and drops", async (box) => {
  const { nu, nook } = shells(box);
  await nook("kv set -u old 1");
  const watching = nook("kv watch -u | take (touch ready; 2) | sort-by key | to nuon");
  await nu("while not ('ready' | path exists) { sleep 5ms }; kv set -u new [1]; kv drop -u old");
  assert.equal(await watching, "[[op, key, value]; [set, new, [1]], [drop, old, null]]");
});

inSandbox("in the direct form, kv watch prints each change as a line of JSON", async (box) => {
  const watcher = box.spawn([...NOOK, "kv", "watch"], { stderr: "inherit" });
  const writer = box.spawn(
    [...NOOK, "--session", "default", "-c", "for n in 1..3000 { kv set k $n; sleep 20ms }"],
    { stdout: "null", stderr: "inherit" },
  );
  writer.status.then(() => watcher.kill("SIGKILL"));
  let printed = "";
  for await (const text of watcher.stdout.pipeThrough(new TextDecoderStream())) {
    if (printed === "") writer.kill("SIGKILL");
    printed += text;
  }
  await watcher.status;
  assert.match(printed, /^\{"op":"set","key":"k","value":\d+\}\n/);
});

inSandbox("Nushell reads the tables that nook imports", async (box) => {
  const { nu, nook } = shells(box);
  await nook("{n: 1, v: {size: 3kB, tags: [a]}} | into sqlite t.db");
  const rows = await nu("open t.db | query db 'select * from main' | to nuon");
  assert.equal(rows, "[[n, v]; [1, {size: 3000, tags: [a]}]]");
});

inSandbox("a column that another process adds is seen by the next query", async (box) => {
  const code = `{a: 1} | into sqlite t.db; open t.db | get main
    ${external(NOOK)} -c '{b: true} | into sqlite t.db --alter'; open t.db | get main | to nuon`;
  assert.equal(await shells(box).nook(code), "[[a, b]; [1, null], [null, true]]");
});
