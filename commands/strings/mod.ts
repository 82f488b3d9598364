// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { strReverse } from "./reverse.ts";
