// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { fromMsgpack } from "./commands.ts";
export { fromMsgpackz } from "./commands.ts";
export { toMsgpack } from "./commands.ts";
export { toMsgpackz } from "./commands.ts";
