// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { toNuonCommand } from "./to_nuon.ts";
