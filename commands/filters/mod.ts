// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { each } from "./each.ts";
