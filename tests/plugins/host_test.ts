import assert from "node:assert/strict";
import { NOOK, Sandbox } from "../support/executable.ts";
import { rejects } from "../support/language.ts";
import { needing } from "../support/programs.ts";
import { KIT, pathOf, RAW, testerIn } from "./support.ts";

async function output(box: Sandbox, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await box.nook(...args);
  assert.equal(status, 0, stderr);
  return stdout.trim();
}

rejects("plugin add nu_plugin_absent", "file_not_found");
rejects("plugin add notes.txt", "must start with `nu_plugin_`", { "notes.txt": "" });
rejects("plugin add nu_plugin_text", "could not be started", { nu_plugin_text: "" });
rejects("plugin use absent", "plugin_not_found");
rejects("plugin use --plugin-config absent.json x", "file_not_found");
rejects("plugin rm absent", "Failed to remove");
rejects("plugin stop absent", "Failed to stop");
rejects("plugin list --plugin-config r", "not a plugin registry", { r: "\x1b\x01" });
rejects("plugin list --plugin-config r", "not a plugin registry", {
  r: '{"format":1,"plugins":[null]}',
});
rejects("plugin rm x --plugin-config r", "newer nook", { r: '{"format":2}' });
rejects("plugin new '../x'", "a plugin's name");
rejects("plugin new a", "already_exists", { "nu_plugin_a.ts": "mine" });

Deno.test("an added plugin's commands are like built-in ones in later shells", async (t) => {
  using box = new Sandbox();
  const status = "plugin list | select name version status | to nuon";
  const added = await output(
    box,
    "-c",
    `const NU_PLUGIN_DIRS = ['${pathOf("fixtures")}']; plugin add nu_plugin_kit.ts; ${status}`,
  );
  assert.equal(added, '[[name, version, status]; [kit, "1.2.3", added]]');
  await t.step("no process starts before the first call, nor after `plugin stop`", async () => {
    const step = "(plugin list).0.status";
    const program = `[${step} (kit ignore) ${step} (plugin stop kit) ${step}] | to nuon`;
    assert.equal(await output(box, "-c", program), "[loaded, ignored, running, null, loaded]");
  });
  await t.step("arguments are parsed by type", async () => {
    assert.match((await box.nook("-c", "print ran; kit args 1 --level x")).stderr, /nu::parser/);
  });
  await t.step("they have help", async () => {
    assert.match(await output(box, "-c", "kit args --help"), /Give the arguments back[^]*--level/);
  });
  await t.step("they work in the direct form", async () => {
    assert.equal(JSON.parse(await output(box, "kit", "args", "2.5", "-l", "4")).level, 4);
  });
  await t.step("-n leaves them out, until `plugin use`", async () => {
    assert.equal((await box.nook("-n", "-c", "kit ignore")).status, 1);
    assert.equal(await output(box, "-n", "-c", "plugin use kit; kit ignore"), "ignored");
  });
  await t.step("`plugin rm` takes it out of the registry alone", async () => {
    assert.match(await output(box, "-c", `plugin rm kit; ${status}`), /removed/);
    assert.equal(await output(box, "-c", status), "[]");
  });
});

Deno.test("signatures are read again when the file changes", async () => {
  using box = new Sandbox();
  const source = Deno.readTextFileSync(RAW);
  box.write("nu_plugin_raw.ts", source);
  await output(box, "--plugin-config", "r.json", "-c", "plugin add nu_plugin_raw.ts");
  box.write("nu_plugin_raw.ts", source.replace('name: "raw"', 'name: "cooked"'));
  assert.equal(await output(box, "--plugin-config", "r.json", "-c", "5 | cooked echo"), "5");
  box.write("nu_plugin_raw.ts", "Deno.exit(1)");
  const broken = await box.nook("--plugin-config", "r.json", "-c", "1");
  assert.deepEqual([broken.stdout, broken.stderr.includes("plugin 'raw'")], ["1\n", true]);
  assert.equal((await box.nook("--plugin-config", "r.json", "-c", "1")).stderr, "");
});

Deno.test("a registry of the first format still loads", async () => {
  using box = new Sandbox();
  const registry = Deno.readTextFileSync(pathOf("fixtures/registry_1.json"));
  box.write("r.json", registry.replace('"/opt/nu_plugin_raw.ts"', JSON.stringify(RAW)));
  assert.equal(await output(box, "-c", "plugin use --plugin-config r.json raw; 5 | raw echo"), "5");
});

Deno.test("a foreign registry is reported and left untouched", async () => {
  using box = new Sandbox();
  box.write("r", "precious");
  const { status, stderr } = await box.nook("-c", `plugin add --plugin-config r '${RAW}'`);
  assert.deepEqual([status, box.read("r")], [1, "precious"], stderr);
  assert.equal(await output(box, "--plugin-config", "r", "-c", "1"), "1");
});

Deno.test("an idle plugin is stopped, unless it asks to stay", async () => {
  using box = new Sandbox();
  await testerIn(box, KIT).assertEvaluates(
    `$env.config.plugin_gc.plugins.kit = {stop_after: 50ms}
    let box = kit box 2; let first = kit pid; sleep 600ms
    let second = kit pid; kit keep; sleep 600ms
    [($first == $second) ($second == (kit pid)) $box.side]`,
    "[false true 'side of 2']",
  );
});

Deno.test("a custom value is refused by a plugin that did not make it", async () => {
  using box = new Sandbox();
  const { stderr } = await box.nook(
    "--plugins",
    JSON.stringify([KIT, RAW]),
    "-c",
    "kit box 1 | raw echo",
  );
  assert.match(stderr, /belongs to 'kit'/);
});

Deno.test("a plugin in JSON gets its values back unchanged", async () => {
  using box = new Sandbox();
  const values = `[1 2.0 "a\\"\\n😀" 0x[01] {b: null, a: [1..3]} $.a!.1? 2020-01-01 1min]`;
  await testerIn(box, RAW).assertEvaluates(`${values} | raw echo`, values);
});

for (
  const [start, version, expected] of [
    ["", "0.101.0", '"0.101.0"'],
    ["slow", "0.109.1", '"0.109.1"'],
    ["echo", "", '"0.115.1"'],
  ] as const
) {
  Deno.test(`a plugin that greets '${start} ${version}' is answered with ${expected}`, async () => {
    using box = new Sandbox();
    const raw = testerIn(box, RAW, NOOK, { RAW_START: start, RAW_VERSION: version });
    assert.equal(await raw.evaluate("raw host"), expected);
  });
}

Deno.test("an older plugin is spoken to in its own dialect", async () => {
  using box = new Sandbox();
  await testerIn(box, RAW, NOOK, { RAW_VERSION: "0.113.0" }).assertEvaluates(
    "1..<4 | raw input | from json | get Value.0.Range.val",
    "{IntRange: {start: 1, step: 1, end: {Excluded: 4}}}",
  );
});

Deno.test("a plugin may call a custom command, which Nushell refuses", async () => {
  using box = new Sandbox();
  await testerIn(box, KIT).assertEvaluates("def double [] { $in * 2 }; 4 | kit call double", "8");
});

Deno.test("`which` tells a plugin's command from a built-in one", async () => {
  using box = new Sandbox();
  await testerIn(box, KIT).assertEvaluates("which 'kit call' each | get type", "[plugin built-in]");
});

Deno.test(
  "a plugin that asks for the terminal is given a process group to join",
  needing("process groups"),
  async () => {
    using box = new Sandbox();
    const raw = testerIn(box, RAW);
    await raw.assertEvaluates(
      "let group = raw EnterForeground; [($group > 0) ($group == (raw pid)) (raw LeaveForeground)]",
      "[true false null]",
    );
    await raw.assertRejects("raw GetConfig", "GetConfig");
  },
);
