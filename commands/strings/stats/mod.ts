// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { strStats } from "./stats.ts";
