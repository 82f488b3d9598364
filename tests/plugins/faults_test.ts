import assert from "node:assert/strict";
import { NOOK, Sandbox } from "../support/executable.ts";
import { isRunning } from "../support/externals.ts";
import { needing } from "../support/programs.ts";
import { KIT, RAW, testerIn } from "./support.ts";

for (
  const [start, mention] of [
    ["silent", "did not answer in time"],
    ["exit", "exited with status 7"],
    ["usage", "usage: raw"],
    ["huge", "larger than the limit"],
  ] as const
) {
  Deno.test(`a plugin whose start is '${start}' fails to load, by name`, async () => {
    using box = new Sandbox();
    const env = { RAW_START: start, NOOK_PLUGIN_TIMEOUT: start === "silent" ? "0.5" : "30" };
    const { status, stderr } = await box.run([...NOOK, "-c", `plugin add '${RAW}'`], { env });
    assert.equal(status, 1);
    assert.ok(stderr.includes("plugin 'raw'") && stderr.includes(mention), stderr);
  });
}

Deno.test("after each fault the shell lives on, and the next call starts a new process", async () => {
  using box = new Sandbox();
  const { stdout, stderr } = await box.nook(
    "--plugins",
    RAW,
    "-c",
    `
    [crash rubbish misshapen stray deep] | each {|mode|
      let pid = raw pid
      [(try { raw $mode | collect } catch {|error| $error.rendered }) $pid (raw pid)]
    } | to json`,
  );
  assert.equal(stderr, "");
  const mentions = ["status 3", "not valid JSON", "expected int", "no stream 99", "nesting"];
  const outcomes: [string, number, number][] = JSON.parse(stdout);
  assert.equal(outcomes.length, mentions.length);
  for (const [index, [report, before, after]] of outcomes.entries()) {
    assert.ok(report.includes("plugin 'raw'") && report.includes(mentions[index]!), report);
    assert.notEqual(before, after);
    assert.ok(!isRunning(before) && !isRunning(after));
  }
});

Deno.test(
  "a crashed plugin's child holds the pipe, and is ended",
  needing("process groups"),
  async () => {
    using box = new Sandbox();
    const { stderr } = await box.nook("--plugins", RAW, "-c", "raw orphan");
    assert.match(stderr, /exited with status 4/);
    assert.doesNotMatch(stderr, /outlived/);
  },
);

Deno.test("a plugin that outstays Goodbye is ended with the shell", async () => {
  using box = new Sandbox();
  const pid = await testerIn(box, RAW, NOOK, { RAW_START: "clingy" }).evaluate("raw pid");
  assert.ok(!isRunning(pid));
});

/** Presses Ctrl-C once the plugin says that it is waiting, and gives all that was said. */
async function interrupted(plugin: string, code: string): Promise<string> {
  using box = new Sandbox();
  // The sleep gives the shell time to start watching for the signal.
  const child = box.spawn([
    ...NOOK,
    "--plugins",
    plugin,
    "-c",
    `sleep 500ms; try { ${code} }; print -e survived`,
  ], { stdout: "null" });
  let said = "";
  for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) {
    if (!said.includes("waiting") && (said + text).includes("waiting")) child.kill("SIGINT");
    said += text;
  }
  assert.equal((await child.status).code, 130);
  assert.ok(!said.includes("survived"));
  return said;
}

Deno.test("a plugin that ignores Ctrl-C is named and killed", needing("signals"), async () => {
  const said = await interrupted(RAW, "raw deaf");
  assert.match(said, /plugin 'raw' ignored Ctrl-C/);
  assert.ok(!isRunning(/waiting (\d+)/.exec(said)![1]!));
});

Deno.test("an SDK plugin heeds Ctrl-C unaided", needing("signals"), async () => {
  assert.doesNotMatch(await interrupted(KIT, "kit wait"), /ignored/);
});

Deno.test("a stream that is cut by `plugin stop` is an error, not a short result", async () => {
  using box = new Sandbox();
  await testerIn(box, KIT).assertRejects(
    "kit count | each { plugin stop kit } | ignore",
    "'kit' was stopped",
  );
});

Deno.test("a value too deep to send is refused, and the plugin stays usable", async () => {
  using box = new Sandbox();
  await testerIn(box, KIT).assertEvaluates(
    "let deep = 1..300 | reduce {|_, it| [$it] }; let pid = kit pid\n" +
      "[(try { $deep | kit collect } catch {|e| $e.msg }) ($pid == (kit pid))]",
    "['Nesting is too deep.' true]",
  );
});
