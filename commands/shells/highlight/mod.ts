// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { ast } from "./ast.ts";
export { nuHighlight } from "./nu_highlight.ts";
