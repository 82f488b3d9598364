/** Children, signals and standard streams, as seen from outside nook. */
import assert from "node:assert/strict";
import { fromSource, inSandbox, NOOK } from "../support/executable.ts";
import { CAT, isRunning, javascript, LINGER, UPCASE } from "../support/externals.ts";
import { needing } from "../support/programs.ts";

inSandbox("a child's failure is nook's exit status, and ends the program", async (box) => {
  const outcome = await box.nook("-c", `${javascript("console.log('a'); Deno.exit(7)")}; print b`);
  assert.deepEqual(outcome, { status: 7, stdout: "a\n", stderr: "" });
});

inSandbox("the first external reads nook's own standard input", async (box) => {
  const { stdout } = await box.feed("abc\n", [...NOOK, "-c", `${UPCASE} | ${CAT}`]);
  assert.equal(stdout, "ABC\n");
});

inSandbox("an external's lines go into SQLite, and the rows through another", async (box) => {
  const source = javascript("console.log('1:Abacus\\n2:Basalt')");
  await box.nook("-c", `${source} | lines | parse '{id}:{title}' | into sqlite t.db`);
  const outcome = await box.nook("-c", `open t.db | get main.title | str join , | ${UPCASE}`);
  assert.deepEqual(outcome, { status: 0, stdout: "ABACUS,BASALT\n", stderr: "" });
});

inSandbox("a child gets its arguments, folder and variables unchanged", async (box) => {
  const show = "console.log(JSON.stringify([Deno.args, Deno.env.get('A'), Deno.cwd().slice(-3)]))";
  const code = String.raw`mkdir sub; cd sub; A=é ${javascript(show)} 'a b' '"c"' 'd\' ''`;
  const { stdout } = await box.nook("-c", code);
  assert.deepEqual(JSON.parse(stdout), [["a b", '"c"', "d\\", ""], "é", "sub"]);
});

inSandbox("a child that is no longer read does not outlive nook", async (box) => {
  const child = javascript(`console.log(Deno.pid); ${LINGER}`);
  const code = `let pid = ${child} e> log | lines | first; $pid`;
  assert.ok(!isRunning((await box.nook("-c", code)).stdout));
});

inSandbox("SIGINT to nook alone ends the child that it waits for", async (box) => {
  const script = "echo $$; sleep 3; kill -INT $PPID; exec sleep 600";
  const { status, stdout } = await box.nook("-c", `try { ^sh -c '${script}' e> log }; print no`);
  assert.equal(status, 130);
  assert.ok(!isRunning(stdout));
}, needing("signals"));

inSandbox("a slow stream's items pass through a child as they come", async (box) => {
  const items = "1.. | each {|n| sleep 20ms; $n } | each { to text } | to text";
  assert.equal((await box.nook("-c", `${items} | ${CAT} | lines | first`)).stdout, "1\n");
});

inSandbox("exec ends nook with the program's status", async (box) => {
  const outcome = await box.nook("-c", `exec ${javascript("Deno.exit(4)").slice(1)}; print no`);
  assert.deepEqual(outcome, { status: 4, stdout: "", stderr: "" });
});

inSandbox("exec keeps the process, and hands over its folder and variables", async (box) => {
  const code = "print $nu.pid; cd /usr; $env.A = 'x'; exec sh -c 'echo $$ $PWD $A'";
  assert.match((await box.nook("-c", code)).stdout, /^(\d+)\n\1 \/usr x\n$/);
}, needing("the exec call"));

inSandbox("limits and the umask reach children", async (box) => {
  const code = "ulimit -n 100; umask rwx------; ^sh -c 'ulimit -n; umask'";
  assert.equal((await box.nook("-c", code)).stdout, "100\n0077\n");
}, needing("resource limits", "file modes"));

inSandbox("questions take their answers a line at a time from a pipe", async (box) => {
  box.write("ask.nu", "touch a b; rm -i a b; [(input) (input -d none) ...(ls ?).name] | to nuon");
  const { stdout } = await box.feed("n\ny\nélan\n", [...NOOK, "ask.nu"]);
  assert.equal(stdout, "[élan, none, a]\n");
});

inSandbox("save writes into a pipe, and into an open descriptor, in place", async (box) => {
  const { stdout } = await box.bash(`
    mkfifo pipe; nook -c '"a" | save -f pipe' & cat pipe; wait
    exec 3> held; ln held same; nook -c '"b" | save -f /dev/stdout' >&3; cat same`);
  assert.equal(stdout, "ab");
}, needing("named pipes"));

inSandbox("without FFI, externals and file commands still work", async (box) => {
  const endless = javascript("setInterval(() => console.log('y'), 1)");
  const code = `touch -t 2020-01-01 f; 'b' | ${UPCASE} | ${CAT} o>> g; cp g h
    [(open h | str trim) (${endless} | lines | first) ((ls f).0.modified == 2020-01-01)] | to nuon`;
  const { stdout } = await box.run([...fromSource("--deny-ffi"), "-c", code]);
  assert.equal(stdout, "[B, y, true]\n");
});

inSandbox("a program's output is still shown when tee ends a statement", async (box) => {
  const code = `'a' | ${CAT} | tee { save copy }; print (open copy)
    do { 'b' | ${CAT} | tee { ignore }; null } o> log; print (open log)`;
  assert.equal((await box.nook("-c", code)).stdout, "aa\nb\n");
});
