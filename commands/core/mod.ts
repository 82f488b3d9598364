// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { doCommand } from "./do.ts";
export { echo } from "./echo.ts";
