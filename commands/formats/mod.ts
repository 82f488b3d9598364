// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { fromJsonCommand } from "./json.ts";
export { jsonLinesCommands } from "./json.ts";
export { toJsonCommand } from "./json.ts";
export { fromNuonCommand } from "./nuon.ts";
export { toNuonCommand } from "./nuon.ts";
export { fromSsv } from "./ssv.ts";
export { toTextCommands } from "./text.ts";
export { fromUrl } from "./url.ts";
