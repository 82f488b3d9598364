// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { formatDate } from "./format.ts";
export { dateNow } from "./now.ts";
