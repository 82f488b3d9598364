/** The files that set a shell up before it runs anything else. */
import type { Engine } from "../engine/engine.ts";
import { readScript } from "../engine/module_files.ts";
import { Halt, isList, joinPath, resolvePath, Stream, type Value } from "../protocol/mod.ts";
import { statOf, withPath } from "../system/files.ts";
import type { Options } from "./options.ts";
import { report } from "./report.ts";

function existing(path: Value | undefined): string[] {
  return typeof path === "string" && statOf(path) !== undefined ? [path] : [];
}

function scriptsIn(folders: Value | undefined): string[] {
  return (isList(folders) ? folders : []).flatMap(existing).flatMap((folder) =>
    withPath(folder, undefined, () => [...Deno.readDirSync(folder)])
      .filter(({ name }) => name.endsWith(".nu"))
      .map(({ name }) => joinPath(folder, name))
      .sort()
  );
}

/** Scripts and `-c` read only the files that they are given, unless they are a login shell. */
function configFiles({ nu, top }: Engine, options: Options, isShell: boolean): string[] {
  const file = (given: string | undefined, usual: string) => {
    if (given !== undefined) return [resolvePath(given, top.env)];
    return isShell || options.login ? existing(nu.get(usual)) : [];
  };
  return [
    ...file(options["env-config"], "env-path"),
    ...file(options.config, "config-path"),
    ...options.login ? existing(nu.get("loginshell-path")) : [],
    ...isShell ? scriptsIn(nu.get("vendor-autoload-dirs")) : [],
    ...isShell ? scriptsIn(nu.get("user-autoload-dirs")) : [],
  ];
}

/** A broken file is reported. The interactive shell goes on without it; anything else stops. */
export async function runConfigFiles(engine: Engine, options: Options, isShell: boolean) {
  if (options["no-config-file"]) return;
  for (const path of configFiles(engine, options, isShell)) {
    try {
      const result = engine.run(await engine.parse({ name: path, path, text: readScript(path) }));
      if (result instanceof Stream) result.drain();
    } catch (thrown) {
      if (!isShell || (thrown instanceof Halt && thrown.reason !== "interrupt")) throw thrown;
      report(engine, thrown);
    }
  }
}
