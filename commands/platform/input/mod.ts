// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { input } from "./input.ts";
export { inputList } from "./list.ts";
export { inputListen } from "./listen.ts";
