/** Builds `dist/nook`. Options: `--strict` forbids the fallback; `--target T` is `deno compile`'s. */
import { parseArgs } from "node:util";
import { statOf } from "../system/files.ts";
import { bundlePlugins, bundleShell, deno, freshFolder, ROOT, V8_FLAGS } from "./bundle.ts";
import { writeSelfExtracting } from "./self_extracting.ts";

const RUNTIME_FLAGS = ["-A", "--no-config", "--no-lock", "--no-check", "--quiet", V8_FLAGS];

const { values: { strict, target, output = `${ROOT}/dist/nook` } } = parseArgs({
  args: Deno.args,
  options: { strict: { type: "boolean" }, target: { type: "string" }, output: { type: "string" } },
});

const bundle = freshFolder(`${ROOT}/dist/bundle`);
const files = bundleShell(bundle);
bundlePlugins(`${ROOT}/dist`);

// `deno compile` refuses to replace a file that it did not write itself.
if (statOf(output) !== undefined) Deno.removeSync(output);
const { success, message } = deno([
  "compile",
  ...RUNTIME_FLAGS,
  ...files.flatMap((file) => ["--include", file]),
  ...target === undefined ? [] : ["--target", target],
  "--output",
  output,
  `${bundle}/main.js`,
]);
const mayFallBack = !strict && target === undefined && Deno.build.os !== "windows";
if (success) {
  console.log("Compiled nook with `deno compile`.");
} else if (mayFallBack && /denort|download/i.test(message)) {
  writeSelfExtracting(output, bundle, RUNTIME_FLAGS);
  console.log(
    "`deno compile` could not download Deno's runtime (denort), so nook was written as a " +
      "self-extracting file that holds this Deno instead. Pass --strict to forbid that.",
  );
} else {
  console.error(message);
  Deno.exit(1);
}
