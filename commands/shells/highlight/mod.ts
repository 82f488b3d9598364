// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { nuHighlight } from "./nu_highlight.ts";
