// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { ansi } from "./ansi.ts";
export { ansiGradient } from "./gradient.ts";
export { ansiLink } from "./link.ts";
export { ansiStrip } from "./strip.ts";
