// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { families } from "./families.ts";
export { help } from "./help.ts";
export { scope } from "./scope.ts";
export { syntaxHelp } from "./syntax.ts";
