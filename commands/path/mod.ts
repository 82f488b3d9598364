// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { pathJoin } from "./join.ts";
export { pathExists } from "./on_disk.ts";
export { pathExpand } from "./on_disk.ts";
export { pathType } from "./on_disk.ts";
export { pathBasename } from "./parts.ts";
export { pathDirname } from "./parts.ts";
export { pathParse } from "./parts.ts";
export { pathRelativeTo } from "./parts.ts";
export { pathSplit } from "./parts.ts";
export { pathSelf } from "./self.ts";
