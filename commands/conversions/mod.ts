// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { intoFloat } from "./into_float.ts";
export { intoInt } from "./into_int.ts";
export { intoRecord } from "./into_record.ts";
export { intoString } from "./into_string.ts";
