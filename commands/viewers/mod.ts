// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { grid } from "./grid.ts";
export { inspect } from "./inspect.ts";
export { table } from "./table.ts";
