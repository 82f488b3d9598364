// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { sysDisks } from "./disks.ts";
export { ps } from "./ps.ts";
export { sysCpu } from "./sys.ts";
export { sysHost } from "./sys.ts";
export { sysMem } from "./sys.ts";
export { sysNet } from "./sys.ts";
export { sysTemp } from "./sys.ts";
export { sysUsers } from "./sys.ts";
export { uname } from "./uname.ts";
