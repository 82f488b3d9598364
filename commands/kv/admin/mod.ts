// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { kvSessions } from "./sessions.ts";
export { kvSessionsRemove } from "./sessions.ts";
export { kvTables } from "./tables.ts";
export { kvExport } from "./transfer.ts";
export { kvImport } from "./transfer.ts";
export { kvWatch } from "./watch.ts";
