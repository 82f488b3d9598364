/** The file that `deno task compile` writes, which `$NOOK_BIN` names if it is already built. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import type { Sandbox } from "../support/executable.ts";
import { assertWorks, newMachine, outputOf, ROOT, task } from "./routes.ts";

if (!Deno.env.has("NOOK_BIN")) outputOf(await task(["compile"]));

function copiedTo(box: Sandbox): string {
  const path = `${box.root}/a folder/nook`;
  Deno.mkdirSync(`${box.root}/a folder`);
  Deno.copyFileSync(Deno.env.get("NOOK_BIN") ?? `${ROOT}/dist/nook`, path);
  return path;
}

Deno.test("the executable works alone, even if first started several times at once", async () => {
  using box = newMachine();
  const nook = copiedTo(box);
  const firsts = await Promise.all([1, 2, 3].map((n) => box.run([nook, "-c", `${n} * 2`])));
  assert.deepEqual(firsts.map(outputOf), ["2", "4", "6"]);
  await assertWorks(box, [nook]);
});

Deno.test("the executable works without a home", async () => {
  using box = newMachine();
  box.unset("HOME");
  box.env.TMPDIR = box.root;
  const program =
    "kv set n 1; [{n: (kv get n)}] | into sqlite t.db; open t.db | get main.n.0 | ^cat";
  const nook = copiedTo(box);
  assert.equal(outputOf(await box.run([nook, "-c", program])), "1");
  box.env.XDG_DATA_HOME = box.env.XDG_CONFIG_HOME = box.home;
  await assertWorks(box, [nook]);
});

Deno.test("`deno compile` accepts and embeds the whole program", async () => {
  using box = newMachine();
  const output = `${box.cwd}/nook`;
  // Deno stands in for its runtime, so nothing is downloaded; the result is only good to read.
  outputOf(
    await task(["compile", "--strict", "--output", output], { DENORT_BIN: Deno.execPath() }),
  );
  const bytes = new TextDecoder("latin1").decode(Deno.readFileSync(output));
  assert.ok(!bytes.startsWith("#!"));
  const files = [...Deno.readDirSync(`${ROOT}/dist/bundle`)].map(({ name }) => name);
  assert.ok(files.includes("io_worker.js"));
  assert.deepEqual(files.filter((name) => !bytes.includes(`"n":"${name}"`)), []);
});

Deno.test("without a runtime, --strict and --target fail rather than fall back", async () => {
  using box = newMachine();
  const output = `${box.cwd}/nook`;
  for (const option of ["--strict", `--target=${Deno.build.target}`]) {
    const env = { DENORT_BIN: `${box.root}/denort` };
    const { status, stderr } = await task(["compile", option, "--output", output], env);
    assert.equal(status, 1);
    assert.match(stderr, /denort/i);
    assert.ok(!existsSync(output));
  }
});
