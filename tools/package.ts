/** Writes the npm tarball into `dist/`. */
import { bundlePlugins, bundleShell, deno, freshFolder, ROOT } from "./bundle.ts";

/** Deno runs no TypeScript that is imported out of an npm package, so the SDK ships as JavaScript. */
function bundleSdk(folder: string): void {
  const entries = ["mod.ts", "testing.ts"].map((name) => `${ROOT}/plugins/sdk/${name}`);
  const { success, message } = deno(["bundle", "--code-splitting", "--outdir", folder, ...entries]);
  if (!success) throw new Error(message);
}

bundleShell(freshFolder(`${ROOT}/dist/bundle`));
bundleSdk(freshFolder(`${ROOT}/dist/sdk`));
// nook looks for plugins beside its launcher.
bundlePlugins(`${ROOT}/bin`);

const args = ["pack", "--loglevel=warn", "--pack-destination", "dist"];
Deno.exit((await new Deno.Command("npm", { args, cwd: ROOT }).spawn().status).code);
