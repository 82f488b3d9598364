// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { fromToml } from "./commands.ts";
export { toToml } from "./commands.ts";
