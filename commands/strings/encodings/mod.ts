// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { decode } from "./charset.ts";
export { encode } from "./charset.ts";
