// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { toHtml } from "./to.ts";
