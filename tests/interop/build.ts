/** Builds real Rust plugins with cargo. Work is kept between runs, in `$NOOK_INTEROP_DIR`. */
import { fileURLToPath } from "node:url";

const ROOT = Deno.env.get("NOOK_INTEROP_DIR") ?? `${Deno.env.get("HOME")}/.cache/nook-interop`;

export interface Crate {
  readonly name: string;
  readonly version: string;
  /** The folder under probe/ that has its manifest, if it is ours rather than a published one. */
  readonly manifest?: string;
}

/** The path of the plugin's executable. */
export async function built({ name, version, manifest }: Crate): Promise<string> {
  const root = `${ROOT}/nu_plugin_${name}@${version}`;
  const source = manifest === undefined
    ? ["--locked", `nu_plugin_${name}@${version}`]
    : ["--path", fileURLToPath(new URL(`probe/${manifest}`, import.meta.url))];
  const { success } = await new Deno.Command("cargo", {
    args: ["install", "--quiet", "--debug", "--root", root, ...source],
    env: {
      CARGO_TARGET_DIR: `${ROOT}/target`,
      CARGO_PROFILE_DEV_DEBUG: "0",
      CARGO_INCREMENTAL: "0",
    },
  }).spawn().status;
  if (!success) throw new Error(`cargo could not build nu_plugin_${name} ${version}`);
  return `${root}/bin/nu_plugin_${name}`;
}
