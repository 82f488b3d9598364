import { Duration, type Environment, homeOf, joinPath, type Launch, Rec } from "../protocol/mod.ts";
import { findUserFolder, type FolderKind } from "../system/user_folders.ts";

/** Null if there is no home to put it in. */
function ownPath(env: Environment, kind: FolderKind, ...names: string[]): string | null {
  const folder = findUserFolder(kind, env);
  return folder === undefined ? null : joinPath(folder, "nook", ...names);
}

export function pluginPath(env: Environment, launch: Launch): string | null {
  return launch.pluginPath ?? ownPath(env, "config", "plugins.json");
}

/** The value of `$nu`. */
export function nuConstant(env: Environment, launch: Launch): Rec {
  const inFolder = (kind: FolderKind, ...names: string[]) => ownPath(env, kind, ...names);
  const { os, arch } = Deno.build;
  const present = (path: string | null) => path === null ? [] : [path];
  return Rec.of({
    "default-config-dir": inFolder("config"),
    "config-path": launch.configPath ?? inFolder("config", "config.nu"),
    "env-path": inFolder("config", "env.nu"),
    "history-path": inFolder("data", "history.sqlite3"),
    "loginshell-path": inFolder("config", "login.nu"),
    "plugin-path": pluginPath(env, launch),
    "home-dir": homeOf(env) ?? null,
    "data-dir": inFolder("data"),
    "cache-dir": inFolder("cache"),
    "vendor-autoload-dirs": present(inFolder("data", "vendor", "autoload")),
    "user-autoload-dirs": present(inFolder("config", "autoload")),
    "temp-dir": env.text("TMPDIR") ?? (os === "windows" ? env.text("TEMP") ?? null : "/tmp"),
    "pid": Deno.pid,
    "os-info": Rec.of({
      name: os === "darwin" ? "macos" : os,
      arch,
      family: os === "windows" ? "windows" : "unix",
      kernel_version: Deno.osRelease(),
    }),
    "startup-time": new Duration(Math.round(performance.now() * 1e6)),
    "is-interactive": launch.isInteractive ?? false,
    "is-login": launch.isLogin ?? false,
    "history-enabled": launch.hasHistory ?? true,
    "current-exe": launch.executable ?? Deno.execPath(),
    "is-lsp": false,
    "is-mcp": false,
  });
}
