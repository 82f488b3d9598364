// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { bytesAdd } from "./assemble.ts";
export { bytesBuild } from "./assemble.ts";
export { bytesCollect } from "./assemble.ts";
export { bytesAt } from "./at.ts";
export { bytesLength } from "./length.ts";
export { bytesReverse } from "./reverse.ts";
export { bytesEndsWith } from "./search.ts";
export { bytesIndexOf } from "./search.ts";
export { bytesRemove } from "./search.ts";
export { bytesReplace } from "./search.ts";
export { bytesStartsWith } from "./search.ts";
export { bytesSplit } from "./split.ts";
