/**
 * Runs the trials in a file, from the given index on, and reports each in a line on its way.
 * A process of its own, so that a hang or a crash takes only that trial with it.
 */
import { CATALOG } from "../../commands/catalog.ts";
import { Engine, ParseFailure } from "../../engine/engine.ts";
import { inheritedEnvironment } from "../../engine/environment.ts";
import { reportError } from "../../engine/error_report.ts";
import {
  ByteStream,
  isList,
  ListStream,
  Outputs,
  type PipelineData,
  Rec,
  ShellError,
  toShellError,
} from "../../protocol/mod.ts";
import { writeStdout } from "../../system/stdio.ts";
import { REPORT, type Trial } from "./trials.ts";

/** A stream may be endless by right. */
const MOST_PULLS = 100;

/** Reads a result, and throws if any part of it is no valid value. */
function inspect(data: PipelineData | undefined): void {
  if (data instanceof ListStream || data instanceof ByteStream) {
    let pulls = 0;
    for (const item of data) {
      inspect(item);
      if (++pulls === MOST_PULLS) break;
    }
  } else if (data instanceof ShellError && isInternal(data)) throw data;
  else if (data instanceof Rec) inspect(data.values);
  else if (data === undefined || isBadInt(data)) throw new Error(`the result holds ${data}`);
  else if (isList(data)) { for (const item of data) inspect(item); }
}

function isBadInt(value: unknown): boolean {
  if (typeof value === "number") return !Number.isSafeInteger(value) || Object.is(value, -0);
  return typeof value === "bigint" &&
    (Number.isSafeInteger(Number(value)) || BigInt.asIntN(64, value) !== value);
}

function isInternal(error: ShellError): boolean {
  return error.code === "nu::shell::internal_error" || error.inner.some(isInternal);
}

async function errorsOf(
  engine: Engine,
  { code, parseOnly }: Trial,
): Promise<readonly ShellError[]> {
  try {
    const program = await engine.parse({ name: "source", text: code });
    if (parseOnly) return program.errors;
    inspect(engine.run(program, null, Outputs.inherited.valued));
    return [];
  } catch (thrown) {
    return thrown instanceof ParseFailure ? thrown.errors : [toShellError(thrown)];
  } finally {
    engine.close();
  }
}

const [file, start] = Deno.args;
const trials: Trial[] = JSON.parse(Deno.readTextFileSync(file!));
const env = inheritedEnvironment({ HOME: Deno.cwd() }, Deno.cwd());
await new Engine(CATALOG, {}, env).registry.load(["*"]);
for (const trial of trials.slice(Number(start))) {
  const engine = new Engine(CATALOG, {}, env);
  // Half the trials try generated code, and always the same half.
  engine.interprets = trial.code.length % 2 === 0;
  const errors = await errorsOf(engine, trial);
  // Drawing an error reads its spans, which must be sound too.
  for (const error of errors) reportError(error, engine.sources);
  const fault = errors.find(isInternal);
  const told = fault === undefined ? "" : JSON.stringify(fault.labels[0]?.text ?? fault.message);
  writeStdout(`\n${REPORT}${told}\n`);
}
Deno.exit(0);
