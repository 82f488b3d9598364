import { unquoted } from "../../commands/shells/complete/suggestion.ts";
import type { Engine } from "../../engine/engine.ts";
import { expandShorthand, resolvePath } from "../../protocol/mod.ts";
import { findExecutable } from "../../system/executables.ts";
import { statOf } from "../../system/files.ts";
import { show } from "../show.ts";

/** The folder that the entry names, if it is nothing but a path to one. */
function folderNamed(engine: Engine, entry: string): string | undefined {
  const { env } = engine.top;
  const word = /^\s*(`[^`]+`|[^\s"'`$(]+)\s*$/.exec(entry)?.[1];
  if (word === undefined) return undefined;
  const path = unquoted(word);
  const isPath = /^[.~/]|[\\/]$/.test(path) || (env.setting("auto_cd_implicit") === true &&
    engine.call().find(path) === undefined && findExecutable(path, env) === undefined);
  const folder = resolvePath(expandShorthand(path, env), env);
  return isPath && statOf(folder)?.isDirectory ? folder : undefined;
}

/** Runs one entry, and shows its result. */
export async function runEntry(engine: Engine, name: string, text: string): Promise<void> {
  const { scope, globals } = engine;
  const program = await engine.parse({ name, text });
  const folder = folderNamed(engine, text);
  if (folder !== undefined) {
    await engine.registry.load(["cd"]);
    engine.call().run(engine.registry.loaded("cd")!, null, { positional: [folder] });
    return;
  }
  const before = scope.all("variables");
  try {
    await show(engine, engine.run(program));
  } finally {
    // A `let` that failed or was interrupted must not take an older variable's name with it.
    for (const [name, variable] of scope.all("variables")) {
      if (variable.constant !== undefined || globals.has(variable)) continue;
      const older = before.get(name);
      if (older === undefined) scope.hide(name, variable);
      else scope.define("variables", name, older);
    }
  }
}
