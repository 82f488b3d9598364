/** The text of the built-in modules, by the path that `use` knows them by. */
import kv from "./kv.nu" with { type: "text" };

export const BUILT_IN_MODULES: ReadonlyMap<string, string> = new Map([
  ["std-rfc", "export module std-rfc/kv"],
  ["std-rfc/kv", kv],
]);
