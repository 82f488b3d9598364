import { CATALOG } from "../commands/catalog.ts";
import { display, needsTable } from "../commands/shared/output.ts";
import { Engine, ParseFailure } from "../engine/engine.ts";
import { reportError } from "../engine/error_report.ts";
import { Halt, toShellError } from "../protocol/mod.ts";
import { writeStderr, writeStdout } from "../system/stdio.ts";

/** Runs nook, and gives its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  Error.stackTraceLimit = 0;
  const engine = new Engine(CATALOG);
  try {
    const text = args[args.indexOf("-c") + 1] ?? "";
    const result = engine.run(await engine.parse({ name: "source", text }));
    if (needsTable(result)) await engine.registry.load(["table"]);
    display(result, engine.call(), writeStdout);
    return 0;
  } catch (thrown) {
    if (thrown instanceof Halt) return thrown.status;
    const errors = thrown instanceof ParseFailure ? thrown.errors : [toShellError(thrown)];
    writeStderr(errors.map((error) => reportError(error, engine.sources)).join("\n"));
    return errors[0]!.exitCode ?? 1;
  } finally {
    engine.close();
  }
}
