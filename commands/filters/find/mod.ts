// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { find } from "./find.ts";
