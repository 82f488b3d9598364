// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { pluginNew } from "./new.ts";
