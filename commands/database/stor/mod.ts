// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { storCreate } from "./create.ts";
export { storInit } from "./open.ts";
export { storOpen } from "./open.ts";
export { storReset } from "./open.ts";
export { storDelete } from "./rows.ts";
export { storInsert } from "./rows.ts";
export { storUpdate } from "./rows.ts";
export { storExport } from "./transfer.ts";
export { storImport } from "./transfer.ts";
