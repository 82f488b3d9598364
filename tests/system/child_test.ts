import assert from "node:assert/strict";
import { ByteStream, concatBytes, Halt, interruptFlag } from "../../protocol/mod.ts";
import { Child, type ChildOptions } from "../../system/child.ts";
import { readFileStream } from "../../system/files.ts";
import { posixHost } from "../../system/posix_host.ts";
import { clearInterrupt } from "../../system/signals.ts";
import { workerHost } from "../../system/worker_client.ts";

const MEGABYTES = new Uint8Array(3_000_000).fill(97);

function outputOf(child: Child): string {
  const parts: Uint8Array[] = [];
  for (let bytes = child.read(); bytes !== null; bytes = child.read()) parts.push(bytes);
  return new TextDecoder().decode(concatBytes(parts));
}

for (const [name, host] of Object.entries({ posix: posixHost(), worker: workerHost })) {
  const test = (behaviour: string, fn: () => void) =>
    Deno.test({ name: `${name} host: ${behaviour}`, ignore: host === undefined, fn });
  const sh = (script: string, options: Partial<ChildOptions> = {}) =>
    new Child({
      program: "/bin/sh",
      args: ["-c", script],
      cwd: "/",
      env: { PATH: Deno.env.get("PATH")! },
      stdin: "null",
      stdout: "pipe",
      stderr: "inherit",
      ...options,
    }, host);

  test("a large file is read whole, and a part-read one from where it stands", () => {
    const path = Deno.makeTempFileSync();
    try {
      Deno.writeFileSync(path, MEGABYTES);
      const [whole, rest] = [readFileStream(path), readFileStream(path)];
      whole.peek();
      const taken = rest.pull()!.length;
      const counts = [whole, rest].map((stdin) => Number(outputOf(sh("wc -c", { stdin }))));
      assert.deepEqual(counts, [MEGABYTES.length, MEGABYTES.length - taken]);
    } finally {
      Deno.removeSync(path);
    }
  });

  test("a child gets its own arguments, folder and environment", () => {
    const args = ["-c", 'echo "[$1][$2] $PWD $WORD ${HOME-unset}"', "sh", "", "é x"];
    const child = sh("", { args, cwd: "/usr", env: { WORD: "日本" } });
    assert.equal(outputOf(child), "[][é x] /usr 日本 unset\n");
  });

  test("an exit code and a signal are told apart", () => {
    assert.equal(sh("exit 130").wait().code, 130);
    assert.equal(sh("kill -TERM $$").wait().code, -15);
  });

  test("a missing program is an error", () => {
    assert.throws(() => sh("", { program: "/no/such/program" }), { name: "NotFound" });
  });

  test("a large write to a child that echoes it does not deadlock", () => {
    const child = sh("cat", { stdin: "pipe" });
    assert.ok(child.write(MEGABYTES));
    child.closeInput();
    assert.equal(outputOf(child).length, MEGABYTES.length);
  });

  test("a write to a child that has gone says so", () => {
    const child = sh("true", { stdin: "pipe" });
    child.wait();
    assert.equal(child.write(MEGABYTES), false);
  });

  test("a stream is fed through a chain of children", () => {
    const first = sh("cat", { stdin: ByteStream.from("binary", [MEGABYTES, "end"]) });
    const last = sh("wc -c", { stdin: sh("tr a b", { stdin: first }) });
    assert.equal(outputOf(last).trim(), "3000003");
  });

  test("an endless stream is closed once the child stops reading", () => {
    let isClosed = false;
    const endless = ByteStream.from("string", {
      *[Symbol.iterator]() {
        while (true) yield "y\n";
      },
    }, {
      close: () => isClosed = true,
    });
    const child = sh("head -n 2", { stdin: endless });
    assert.equal(outputOf(child), "y\ny\n");
    child.wait();
    assert.ok(isClosed);
  });

  test("an endless child dies once nobody reads", () => {
    const child = sh("exec yes");
    child.read();
    child.closeOutput();
    assert.equal(child.wait().code, -13);
  });

  test("much standard error is captured while output is awaited", () => {
    const child = sh("head -c 500000 /dev/zero >&2; echo done", { stderr: "capture" });
    assert.equal(outputOf(child), "done\n");
    child.wait();
    assert.equal(child.captured.length, 500_000);
  });

  test("both streams can share the pipe", () => {
    const lines = outputOf(sh("echo a; echo b >&2", { stderr: "pipe" })).trim().split("\n");
    assert.deepEqual(lines.sort(), ["a", "b"]);
  });

  test("output is appended to a file by the time the child has ended", () => {
    const path = Deno.makeTempFileSync();
    Deno.writeTextFileSync(path, "old\n");
    sh("echo new", { stdout: { path } }).wait();
    assert.equal(Deno.readTextFileSync(path), "old\nnew\n");
    Deno.removeSync(path);
  });

  test("reads and waits time out, and heed Ctrl-C", () => {
    const child = sh("exec sleep 60");
    assert.equal(child.read(5), undefined);
    assert.equal(child.wait(5), undefined);
    interruptFlag[0] = 1;
    try {
      assert.throws(() => child.read(), Halt);
      child.end();
    } finally {
      clearInterrupt();
    }
    assert.equal(child.status?.code, -15);
  });

  test("a child that ignores SIGTERM is killed", () => {
    const child = sh("trap '' TERM; echo ready; exec sleep 60");
    child.read();
    child.end();
    assert.equal(child.status?.code, -9);
  });

  test("killing a child with its own group reaches its children", () => {
    const child = sh("sleep 60 & echo ready; wait", { ownGroup: true });
    child.read();
    child.kill();
    assert.equal(child.read(20_000), null);
    child.wait();
  });
}
