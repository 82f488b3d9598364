// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { pluginAdd } from "./add.ts";
export { pluginList } from "./list.ts";
export { pluginRm } from "./rm.ts";
export { pluginStop } from "./stop.ts";
