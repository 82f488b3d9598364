// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { functions } from "./functions.ts";
export { mathLog } from "./functions.ts";
export { mathStddev } from "./reductions.ts";
export { mathVariance } from "./reductions.ts";
export { reductions } from "./reductions.ts";
export { mathAbs } from "./rounding.ts";
export { mathRound } from "./rounding.ts";
export { roundings } from "./rounding.ts";
