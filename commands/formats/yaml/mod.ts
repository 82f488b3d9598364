// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { fromYamlCommands } from "./commands.ts";
export { toYamlCommands } from "./commands.ts";
