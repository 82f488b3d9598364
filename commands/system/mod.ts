// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { complete } from "./complete.ts";
export { runExternal } from "./run_external.ts";
