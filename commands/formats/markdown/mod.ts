// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { toMd } from "./to.ts";
