// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { isAdmin } from "./identity.ts";
export { whoami } from "./identity.ts";
export { kill } from "./kill.ts";
export { sleepCommand } from "./sleep.ts";
export { clear } from "./terminal.ts";
export { isRedirected } from "./terminal.ts";
export { isTerminal } from "./terminal.ts";
export { termQuery } from "./terminal.ts";
export { termSize } from "./terminal.ts";
export { ulimit } from "./ulimit.ts";
export { umask } from "./umask.ts";
