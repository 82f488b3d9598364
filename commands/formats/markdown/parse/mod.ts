// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { fromMd } from "./from.ts";
