/** Installing with npm, which brings Deno along. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { NOOK_VERSION } from "../../protocol/version.ts";
import type { Sandbox } from "../support/executable.ts";
import { needing } from "../support/programs.ts";
import { assertSdkImports, assertWorks, newMachine, outputOf, ROOT, task, tool } from "./routes.ts";

async function npmInstall(box: Sandbox, ...args: string[]): Promise<void> {
  box.write("package.json", '{"type": "module"}');
  outputOf(await tool(["npm", "install", "--prefer-offline", ...args], { cwd: box.cwd }));
}

/** The URL of a repository whose one commit is the checkout as it stands. */
async function repository(box: Sandbox): Promise<string> {
  const folder = `${box.root}/nook.git`;
  const git = async (...args: string[]) =>
    outputOf(await tool(["git", "--git-dir", folder, ...args]));
  await git("init", "--bare");
  await git("--work-tree", ROOT, "add", "--all");
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
  await git("--work-tree", ROOT, ...author, "commit", "--no-gpg-sign", "-m", "All");
  return `git+${pathToFileURL(folder)}`;
}

Deno.test("the package has nook's version", () => assert.equal(manifest.version, NOOK_VERSION));

Deno.test("the tarball gives nook, its plugins and the SDK", needing("npm"), async () => {
  using box = newMachine();
  outputOf(await task(["package"]));
  await npmInstall(box, "--ignore-scripts", `${ROOT}/dist/nook-${NOOK_VERSION}.tgz`);
  const nook = [`${box.cwd}/node_modules/.bin/nook`];
  await assertWorks(box, nook);
  outputOf(await box.run([...nook, "plugin", "add", "nu_plugin_postgres"]));
  await assertSdkImports(box, nook, "nook/sdk");
  outputOf(await box.run([Deno.execPath(), "check", "nu_plugin_twice.ts"]));
});

Deno.test("a global install from Git runs the source", needing("npm", "git"), async () => {
  using box = newMachine();
  await npmInstall(box, "--global", "--prefix", box.home, await repository(box));
  await assertWorks(box, [`${box.home}/bin/nook`]);
});

Deno.test("package.json leaves Deno's view of the checkout alone", async () => {
  outputOf(await task(["nook", "-c", "'a: 1' | from yaml"]));
  assert.ok(!existsSync(`${ROOT}/node_modules`));
  assert.doesNotMatch(Deno.readTextFileSync(`${ROOT}/deno.lock`), /packageJson|https?:/);
});
