// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { fill } from "./fill.ts";
