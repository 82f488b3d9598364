// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { generate } from "./generate.ts";
export { seq } from "./seq.ts";
export { seqChar } from "./seq.ts";
