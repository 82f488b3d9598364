// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { save } from "./save.ts";
