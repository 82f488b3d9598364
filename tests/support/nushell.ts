/** The real Nushell, fetched from npm on first use, for tests that compare with it. */
import { fileURLToPath } from "node:url";
import { NU_VERSION } from "../../protocol/version.ts";

const PLATFORM = `${Deno.build.os}-${Deno.build.arch === "aarch64" ? "arm64" : "x64"}`;

async function deno(...args: string[]): Promise<string> {
  const output = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  if (!output.success) throw new Error(`deno ${args.join(" ")} failed`);
  return new TextDecoder().decode(output.stdout).trim();
}

/** The path of its executable, in Deno's cache of packages. */
export async function realNushell(version = NU_VERSION): Promise<string> {
  const manifest = `npm:@nushell/${PLATFORM}@${version}/package.json`;
  const script = `import "${manifest}" with { type: "json" };
    console.log(import.meta.resolve("${manifest}"));`;
  const found = await deno("eval", "--no-config", "--no-lock", "--quiet", script);
  return fileURLToPath(new URL(Deno.build.os === "windows" ? "bin/nu.exe" : "bin/nu", found));
}
