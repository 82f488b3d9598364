// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { complete } from "./complete.ts";
export { exec } from "./exec.ts";
export { runExternal } from "./run_external.ts";
export { which } from "./which.ts";
