// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { debug } from "./debug.ts";
export { debugEnv } from "./debug.ts";
export { metadata } from "./metadata.ts";
export { metadataAccess } from "./metadata.ts";
export { metadataSet } from "./metadata.ts";
export { timeit } from "./timeit.ts";
export { viewFiles } from "./view.ts";
export { viewSource } from "./view.ts";
export { viewSpan } from "./view.ts";
export { viewIr } from "./view_ir.ts";
