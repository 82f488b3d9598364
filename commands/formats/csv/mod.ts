// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { fromCsv } from "./from.ts";
export { fromTsv } from "./from.ts";
export { toCsv } from "./to.ts";
export { toTsv } from "./to.ts";
