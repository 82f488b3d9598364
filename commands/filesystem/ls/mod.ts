// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { ls } from "./ls.ts";
