// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { tee } from "./tee.ts";
