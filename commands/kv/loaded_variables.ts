/** Universal keys as variables of `$env`. */
import { type Environment, isList, type List, Rec, type Value } from "../../protocol/mod.ts";

/** Lists the variables that came from the store, so that they can go when their keys do. */
const LOADED = "NOOK_KV_LOADED";
const RESERVED =
  /^(?:PWD|FILE_PWD|CURRENT_FILE|config|NU_UNIVERSAL_KV_PATH|NU_KV_UNIVERSALS|NOOK_KV_\w+)$/i;

function loadedNames(env: Environment): List {
  const names = env.get(LOADED) ?? null;
  return isList(names) ? names : [];
}

export function unloadVariable(env: Environment, name: string): Environment {
  return loadedNames(env).includes(name) ? env.without(name) : env;
}

export function loadVariables(env: Environment, given: readonly [string, Value][]): Environment {
  const variables = Rec.from(given.filter(([name]) => !RESERVED.test(name)));
  for (const name of loadedNames(env)) {
    if (typeof name === "string" && !variables.has(name)) env = env.without(name);
  }
  for (const [name, value] of variables.entries()) env = env.with(name, value);
  return env.with(LOADED, variables.keys).with("NU_KV_UNIVERSALS", true);
}
