/** Chooses among nook's ways to run. The larger ones are imported only once they are chosen. */
import { CATALOG } from "../commands/catalog.ts";
import { Engine } from "../engine/engine.ts";
import { inheritedEnvironment, storeEnv } from "../engine/environment.ts";
import { pluginPath } from "../engine/nu_constant.ts";
import { NU_VERSION } from "../protocol/version.ts";
import {
  CellPath,
  coerceText,
  type Environment,
  Halt,
  type Launch,
  type List,
  LIST_SEPARATOR,
  resolvePath,
} from "../protocol/mod.ts";
import { statOf } from "../system/files.ts";
import { readStdin, writeStdout } from "../system/stdio.ts";
import { runDirect } from "./direct.ts";
import { nameLength, type Options, readOptions, usageError } from "./options.ts";
import { report } from "./report.ts";
import { runCode, runScript } from "./script.ts";
import { show } from "./show.ts";

/** The direct form keeps status 1 for a missing key. */
const DIRECT_FAILURE = 2;

/** Set by the self-extracting build, whose running executable is Deno, to its own path. */
const LAUNCHER = "NOOK_LAUNCHER";

/** Runs nook, and gives its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  Error.stackTraceLimit = 0;
  let engine: Engine | undefined;
  let isSetUp = false;
  try {
    const env = inheritedEnvironment();
    const { options, words } = readOptions(args);
    if (options.help || options.version) {
      writeStdout(options.help ? (await import("./usage.ts")).usage() : `${NU_VERSION}\n`);
      return 0;
    }
    const launch = launchOf(options, words, env);
    engine = new Engine(CATALOG, launch, env.without(LAUNCHER));
    applyOptions(engine, options);
    await loadPlugins(engine, options);
    isSetUp = true;
    return await run(engine, launch, options, words);
  } catch (thrown) {
    const status = report(
      engine ?? new Engine([], {}, inheritedEnvironment(undefined, "/")),
      thrown,
    );
    // A slip in the options before `kv get` must not pass for a missing key.
    return !isSetUp && args.includes("kv") ? DIRECT_FAILURE : status;
  } finally {
    engine?.close();
  }
}

function launchOf(options: Options, words: readonly string[], env: Environment) {
  const absolute = (path: string | undefined) => path && resolvePath(path, env);
  return {
    session: options.session,
    executable: absolute(env.text(LAUNCHER)),
    isInteractive: options.interactive ?? (options.commands === undefined && words.length === 0),
    isLogin: options.login,
    hasHistory: !options["no-history"],
    configPath: absolute(options.config),
    pluginPath: absolute(options["plugin-config"]),
  } satisfies Launch;
}

function applyOptions({ top, files }: Engine, options: Options): void {
  const included = options["include-path"]?.split(LIST_SEPARATOR)
    .flatMap((folders) => folders.split("\x1e"));
  if (included !== undefined) {
    top.env = top.env.with("NU_LIB_DIRS", [...included, ...top.env.get("NU_LIB_DIRS") as List]);
  }
  const configure = (value: string | undefined, ...keys: string[]) => {
    if (value !== undefined) storeEnv(top, CellPath.of("config", ...keys).members, value);
  };
  configure(options["table-mode"], "table", "mode");
  configure(options["error-style"], "error_style");
  if (options["no-std-lib"]) files.forgoBuiltIn();
}

async function loadPlugins(engine: Engine, options: Options): Promise<void> {
  const registry = options["no-config-file"] ? null : pluginPath(engine.top.env, engine.launch);
  const hasRegistry = typeof registry === "string" && statOf(registry) !== undefined;
  if (!hasRegistry && options.plugins === undefined) return;
  const host = await import("../plugins/host/startup.ts");
  if (hasRegistry) await host.loadRegistry(engine, registry);
  if (options.plugins === undefined) return;
  const { fromNuon } = await import("../protocol/nuon_reader.ts");
  const files = options.plugins[0] === "[" ? fromNuon(options.plugins) as List : [options.plugins];
  await host.loadPluginFiles(engine, files.map(coerceText));
}

async function run(
  engine: Engine,
  launch: { session?: string },
  options: Options,
  given: string[],
) {
  const words = options.commands === undefined ? given : [];
  const inSession = (name = engine.top.env.text("NOOK_SESSION") ?? "default") =>
    launch.session ??= name;
  if (options.complete) {
    const { directCompletions } = await import("./direct_completions.ts");
    const lines = await directCompletions(engine, words, inSession);
    writeStdout(lines);
    return lines === "" ? 1 : 0;
  }
  if (words[0] === "init") {
    writeStdout((await import("./init.ts")).initCode(words.slice(1)));
    return 0;
  }
  const isShell = options.commands === undefined && words.length === 0;
  if (!isShell && options.execute !== undefined) {
    throw usageError(
      "-e starts the interactive shell, so it can't go with -c, a script or a command.",
    );
  }
  if (!isShell && (options.login || (options.config ?? options["env-config"]) !== undefined)) {
    await (await import("./config_files.ts")).runConfigFiles(engine, options, false);
  }
  const count = nameLength(words, (name) => engine.registry.has(name));
  if (count > 0) {
    inSession();
    return await runCommand(engine, options, words, count);
  }
  if ((options.from ?? options.to) !== undefined) {
    throw usageError("--from and --to need a command after them, as in `nook --to csv kv list`.");
  }
  if (isShell) return await (await import("./interactive/repl.ts")).runShell(engine, options);
  const input = options.stdin ? readStdin() : null;
  const result = options.commands === undefined
    ? await runScript(engine, words, input)
    : await runCode(engine, options.commands, given, input);
  await show(engine, result, options["no-newline"] ? "" : "\n");
  return 0;
}

async function runCommand(engine: Engine, options: Options, words: string[], count: number) {
  try {
    return await runDirect(engine, words, count, options);
  } catch (thrown) {
    const status = report(engine, thrown);
    return thrown instanceof Halt ? status : DIRECT_FAILURE;
  }
}
