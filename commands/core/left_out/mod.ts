// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { unsupported } from "./unsupported.ts";
