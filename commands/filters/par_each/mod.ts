// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { parEach } from "./par_each.ts";
