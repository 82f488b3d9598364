import { flag } from "../../protocol/mod.ts";

export const registryFlag = {
  "plugin-config": flag("path", "The registry file to use, in place of `$nu.plugin-path`"),
};
