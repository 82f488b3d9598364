// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { nuCheck } from "./nu_check.ts";
