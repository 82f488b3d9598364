// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { attributes } from "./attributes.ts";
export { collectCommand } from "./collect.ts";
export { describe } from "./describe.ts";
export { doCommand } from "./do.ts";
export { echo } from "./echo.ts";
export { errorMake } from "./error_make.ts";
export { exit } from "./exit.ts";
export { ignore } from "./ignore.ts";
export { overlayList } from "./overlay_list.ts";
export { print } from "./print.ts";
export { runInternal } from "./run_internal.ts";
export { version } from "./version.ts";
