// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { fromXml } from "./from.ts";
export { toXml } from "./to.ts";
