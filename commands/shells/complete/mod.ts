// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { commandlineComplete } from "./commandline_complete.ts";
