// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { fromSheetsCommands } from "./commands.ts";
