// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { cd } from "./cd.ts";
export { pwd } from "./cd.ts";
export { hideEnv } from "./variables.ts";
export { loadEnv } from "./variables.ts";
export { withEnv } from "./variables.ts";
