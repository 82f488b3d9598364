// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { cal } from "./cal.ts";
export { seqDate } from "./seq_date.ts";
