// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { cp } from "./cp.ts";
export { du } from "./du.ts";
export { glob } from "./glob.ts";
export { mkdir } from "./mkdir.ts";
export { mktemp } from "./mktemp.ts";
export { mv } from "./mv.ts";
export { rm } from "./rm.ts";
export { start } from "./start.ts";
export { touch } from "./touch.ts";
export { watch } from "./watch.ts";
