// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { detectColumns } from "./columns.ts";
export { detectType } from "./type.ts";
