/** Children, signals and standard streams, as seen from outside nook. */
import assert from "node:assert/strict";
import { NOOK, Sandbox } from "../support/executable.ts";

function inSandbox(behaviour: string, run: (box: Sandbox) => Promise<void>) {
  Deno.test(behaviour, async () => {
    using box = new Sandbox();
    await run(box);
  });
}

function assertGone(pid: string): void {
  assert.throws(() => Deno.kill(Number(pid), 0), Deno.errors.NotFound);
}

inSandbox("a child's failure is nook's exit status, and ends the program", async (box) => {
  const outcome = await box.nook("-c", "^sh -c 'echo a; exit 7'; print b");
  assert.deepEqual(outcome, { status: 7, stdout: "a\n", stderr: "" });
});

inSandbox("the first external reads nook's own standard input", async (box) => {
  const { stdout } = await box.bash(`echo abc | nook -c '^tr a-z A-Z | ^cat'`);
  assert.equal(stdout, "ABC\n");
});

inSandbox("a child that is no longer read does not outlive nook", async (box) => {
  const code = "let pid = ^sh -c 'echo $$; exec sleep 600' | lines | first; $pid";
  assertGone((await box.nook("-c", code)).stdout);
});

inSandbox("SIGINT to nook alone ends the child that it waits for", async (box) => {
  const script = "echo $$; sleep 3; kill -INT $PPID; exec sleep 600";
  const { status, stdout } = await box.nook("-c", `try { ^sh -c '${script}' }; print no`);
  assert.equal(status, 130);
  assertGone(stdout);
});

inSandbox("a slow stream's items pass through a child as they come", async (box) => {
  const items = "1.. | each {|n| sleep 20ms; $n } | each { to text } | to text";
  assert.equal((await box.nook("-c", `${items} | ^cat | lines | first`)).stdout, "1\n");
});

inSandbox("exec keeps the process, and hands over its folder and variables", async (box) => {
  const code = "print $nu.pid; cd /usr; $env.A = 'x'; exec sh -c 'echo $$ $PWD $A; exit 4'";
  const { status, stdout } = await box.nook("-c", code);
  assert.match(stdout, /^(\d+)\n\1 \/usr x\n$/);
  assert.equal(status, 4);
});

inSandbox("limits and the umask reach children", async (box) => {
  const code = "ulimit -n 100; umask rwx------; ^sh -c 'ulimit -n; umask'";
  assert.equal((await box.nook("-c", code)).stdout, "100\n0077\n");
});

inSandbox("questions take their answers a line at a time from a pipe", async (box) => {
  box.write("ask.nu", "touch a b; rm -i a b; [(input) (input -d none) ...(ls ?).name] | to nuon");
  const { stdout } = await box.bash(`printf 'n\\ny\\nélan\\n' | nook ask.nu`);
  assert.equal(stdout, "[élan, none, a]\n");
});

Deno.test("without FFI, externals and file commands still work", {
  ignore: NOOK.length === 1,
}, async () => {
  using box = new Sandbox();
  const code = `touch -t 2020-01-01 f; 'b' | ^tr b c | ^cat o>> g; cp g h
    [(open h) (^yes | lines | first) ((ls f).0.modified == 2020-01-01)] | to nuon`;
  const { stdout } = await box.run([...NOOK.toSpliced(3, 0, "--deny-ffi"), "-c", code]);
  assert.equal(stdout, "[c, y, true]\n");
});
