/** State shared between processes: with the real Nushell, and through sessions. */
import assert from "node:assert/strict";
import { NOOK, Sandbox } from "../support/executable.ts";
import { realNushell } from "../support/nushell.ts";

const NU = await realNushell();

/** Runs the code in one shell or the other, and gives what it printed. */
function shells(box: Sandbox) {
  const runner = (argv: readonly string[]) => async (code: string) => {
    const { stdout, stderr } = await box.run([...argv, "-c", `use std-rfc/kv *; ${code}`]);
    assert.equal(stderr, "");
    return stdout.trim();
  };
  Deno.mkdirSync(`${box.home}/.local/share/nushell`, { recursive: true });
  return { nu: runner([NU, "-n"]), nook: runner(NOOK) };
}

const RICH = `{at: 2031-03-04T05:06:07.000000001+02:00, took: 90sec, size: 3kB, raw: 0x[00FF],
  r: 1..3, x: 2.0, big: 9223372036854775807, "a b": [[n]; [null]], s: "it's\\n\\"", p: $.a.0}`;

Deno.test("each program reads what the other wrote, in the same order", async () => {
  using box = new Sandbox();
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

Deno.test("a key that Nushell sets again no longer lapses", async () => {
  using box = new Sandbox();
  const { nu, nook } = shells(box);
  await nook("kv set -u k same --ttl 1ms; sleep 5ms");
  await nu("kv set -u k same");
  assert.equal(await nook("kv set -u other 1; kv get -u k"), "same");
});

Deno.test("both programs take turns on one store while both run", async () => {
  using box = new Sandbox();
  const { nu, nook } = shells(box);
  // Nushell turns a lock that it meets into a null or an error, so each waits on a file instead.
  const until = (file: string) => `while not (${file} | path exists) { sleep 5ms }`;
  const seen = await Promise.all([
    nook(
      `1..5 | each {|n| kv set -u ping $n; touch $"a($n)"; ${
        until('$"b($n)"')
      }; kv get -u pong } | to nuon`,
    ),
    nu(
      `for n in 1..5 { ${
        until('$"a($n)"')
      }; kv set -u pong ((kv get -u ping) * 10); touch $"b($n)" }`,
    ),
  ]);
  assert.deepEqual(seen, ["[10, 20, 30, 40, 50]", ""]);
});

Deno.test("kv watch sees what Nushell sets and drops", async () => {
  using box = new Sandbox();
  const { nu, nook } = shells(box);
  await nook("kv set -u old 1");
  const watching = nook("kv watch -u | take (touch ready; 2) | sort-by key | to nuon");
  await nu("while not ('ready' | path exists) { sleep 5ms }; kv set -u new [1]; kv drop -u old");
  assert.equal(await watching, "[[op, key, value]; [set, new, [1]], [drop, old, null]]");
});

Deno.test("in the direct form, kv watch prints each change as a line of JSON", async () => {
  using box = new Sandbox();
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

Deno.test("Nushell reads the tables that nook imports", async () => {
  using box = new Sandbox();
  const { nu, nook } = shells(box);
  await nook("{n: 1, v: {size: 3kB, tags: [a]}} | into sqlite t.db");
  const rows = await nu("open t.db | query db 'select * from main' | to nuon");
  assert.equal(rows, "[[n, v]; [1, {size: 3000, tags: [a]}]]");
});

Deno.test("a column that another process adds is seen by the next query", async () => {
  using box = new Sandbox();
  const code = `{a: 1} | into sqlite t.db; open t.db | get main
    ^nook -c '{b: true} | into sqlite t.db --alter'; open t.db | get main | to nuon`;
  assert.equal(await shells(box).nook(code), "[[a, b]; [1, null], [null, true]]");
});

Deno.test("the direct form takes a condition in braces", async () => {
  using box = new Sandbox();
  const { stdout, stderr } = await box.bash(`
    nook stor insert -t t --create '[{n: 1}, {n: 2}]'
    nook stor delete -t t --rows '{ n == 1 }'
    nook stor update -t t '{n: 7}' --condition '{ n > 1 }'
    nook stor open -t t`);
  assert.equal(stderr + stdout, '[{"n":7}]\n');
});

Deno.test("sessions keep apart, and can be listed and removed", async () => {
  using box = new Sandbox();
  const { stdout, stderr } = await box.bash(`
    nook --session ../up -c 'kv set k null'
    nook --session two stor insert -t t --create '{ok: true}'
    nook --session ../up kv get k; echo $?
    nook --session two kv get k; echo $?
    nook --session two -c 'stor open -t t | to nuon'
    nook -c 'kv sessions | get name | to nuon | print; kv sessions remove two; (kv sessions).name.0'
    ls ~/.local/share/nook/sessions`);
  assert.equal(stderr, "");
  assert.equal(stdout, '0\n1\n[[ok]; [true]]\n["../up", two]\n../up\n%2E.%2Fup\n');
});
