// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { kvClear } from "./drop.ts";
export { kvDrop } from "./drop.ts";
export { kvGet } from "./get.ts";
export { kvList } from "./list.ts";
export { kvSet } from "./set.ts";
export { kvCache } from "./update.ts";
export { kvUpdate } from "./update.ts";
