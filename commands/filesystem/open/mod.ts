// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { open } from "./open.ts";
