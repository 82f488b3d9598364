// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { kvEnv } from "./env.ts";
export { kvLoadEnv } from "./universal_variables.ts";
export { kvUniversalVariableHook } from "./universal_variables.ts";
