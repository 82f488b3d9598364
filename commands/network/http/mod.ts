// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { http } from "./methods.ts";
export { httpDelete } from "./methods.ts";
export { httpGet } from "./methods.ts";
export { httpHead } from "./methods.ts";
export { httpOptions } from "./methods.ts";
export { httpPool } from "./methods.ts";
export { httpSenders } from "./methods.ts";
