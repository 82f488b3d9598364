import { display, needsTable } from "../commands/shared/output.ts";
import type { Engine } from "../engine/engine.ts";
import type { PipelineData } from "../protocol/mod.ts";
import { writeStdout } from "../system/stdio.ts";

/** Prints a program's result for a person to read. */
export async function show(engine: Engine, result: PipelineData, end = "\n"): Promise<void> {
  if (needsTable(result)) await engine.registry.load(["table"]);
  display(result, engine.call(), writeStdout, end);
}
