// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { history } from "./history.ts";
export { historySession } from "./history.ts";
export { historyImport } from "./import.ts";
