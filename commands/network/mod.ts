// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { port } from "./port.ts";
export { versionCheck } from "./version_check.ts";
