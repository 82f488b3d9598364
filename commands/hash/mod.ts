// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { hashCommands } from "./digest.ts";
