// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { histogram } from "./histogram.ts";
