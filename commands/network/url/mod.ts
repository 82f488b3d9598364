// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { urlJoin } from "./join.ts";
export { urlParse } from "./parse.ts";
export { urlDecode } from "./percent.ts";
export { urlEncode } from "./percent.ts";
export { urlBuildQuery } from "./query.ts";
export { urlSplitQuery } from "./query.ts";
