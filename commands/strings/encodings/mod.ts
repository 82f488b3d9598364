// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { baseCommands } from "./base_n.ts";
export { decode } from "./charset.ts";
export { encode } from "./charset.ts";
