// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { bitsNot } from "./logic.ts";
export { logicCommands } from "./logic.ts";
export { moveCommands } from "./shift.ts";
