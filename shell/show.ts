import { display, needsTable } from "../commands/shared/output.ts";
import { DEFAULT_DISPLAY_HOOK } from "../engine/config_defaults.ts";
import type { Engine } from "../engine/engine.ts";
import type { PipelineData } from "../protocol/mod.ts";
import { writeStdout } from "../system/stdio.ts";
import { terminalSize } from "../system/terminal.ts";

const WIDE_COLUMNS = 100;

/** Prints data as `print` does. */
export async function print(engine: Engine, data: PipelineData, end = "\n"): Promise<void> {
  if (needsTable(data)) await engine.registry.load(["table"]);
  display(data, engine.call(), writeStdout, end);
}

/** Prints a program's result, by way of the `display_output` hook. */
export async function show(engine: Engine, result: PipelineData, end = "\n"): Promise<void> {
  const { env } = engine.top;
  const hook = env.setting("hooks", "display_output");
  if (hook !== null && hook !== DEFAULT_DISPLAY_HOOK) {
    result = await (await import("./config_hooks.ts")).runHook(engine, hook, {}, result);
    if (typeof result === "string" && result.endsWith("\n")) end = "";
  } else if (hook !== null && needsTable(result)) {
    // This does what the default hook says, without the cost of parsing it.
    const expand = (terminalSize()?.columns ?? Number(env.text("COLUMNS"))) >= WIDE_COLUMNS;
    await engine.registry.load(["table"]);
    result = engine.call().run(engine.registry.loaded("table")!, result, { flags: { expand } });
    if (typeof result === "string") end = result.endsWith("\n") ? "" : end;
  }
  await print(engine, result, end);
  engine.finish();
}
