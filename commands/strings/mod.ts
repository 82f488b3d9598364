// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { char } from "./char.ts";
export { textTests } from "./contains.ts";
export { strJoin } from "./join.ts";
export { strLength } from "./length.ts";
export { lines } from "./lines.ts";
export { parse } from "./parse.ts";
export { strReplace } from "./replace.ts";
export { strReverse } from "./reverse.ts";
export { splitColumn } from "./split.ts";
export { splitRow } from "./split.ts";
export { strTrim } from "./trim.ts";
