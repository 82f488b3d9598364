// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { banner } from "./banner.ts";
export { commandline } from "./commandline.ts";
export { commandlineEdit } from "./commandline.ts";
export { commandlineGetCursor } from "./commandline.ts";
export { commandlineSetCursor } from "./commandline.ts";
export { commandlineSetPrompt } from "./commandline.ts";
export { configEditors } from "./config.ts";
export { configFlatten } from "./config.ts";
export { configReset } from "./config.ts";
export { configUseColors } from "./config.ts";
export { abbrList } from "./keybindings.ts";
export { keybindingsDefault } from "./keybindings.ts";
export { keybindingsList } from "./keybindings.ts";
export { keybindingsListen } from "./keybindings.ts";
