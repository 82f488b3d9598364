// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { table } from "./table.ts";
