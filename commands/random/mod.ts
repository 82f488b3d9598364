// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { randomBool } from "./numbers.ts";
export { randomFloat } from "./numbers.ts";
export { randomInt } from "./numbers.ts";
export { randomBinary } from "./sequences.ts";
export { randomChars } from "./sequences.ts";
export { randomPass } from "./sequences.ts";
export { randomUuid } from "./uuid.ts";
