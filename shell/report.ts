import { type Engine, ParseFailure } from "../engine/engine.ts";
import { reportError, reportInWords } from "../engine/error_report.ts";
import { Halt, type ShellError, toShellError } from "../protocol/mod.ts";
import { writeStderr } from "../system/stdio.ts";
import { usesColor } from "../system/terminal.ts";

/** Failures of external programs, which usually speak for themselves, and the setting for each. */
const OPTIONAL_REPORTS: Readonly<Record<string, string>> = {
  "nu::shell::non_zero_exit_code": "exit_code",
  "nu::shell::terminated_by_signal": "termination_signal",
};

/** Tells the user what went wrong, and gives the exit status that stands for it. */
export function report(engine: Engine, thrown: unknown): number {
  if (thrown instanceof Halt) return thrown.status;
  const { env } = engine.top;
  const isShown = ({ code = "" }: ShellError) =>
    !Object.hasOwn(OPTIONAL_REPORTS, code) ||
    env.setting("display_errors", OPTIONAL_REPORTS[code]!) === true;
  const errors = thrown instanceof ParseFailure ? thrown.errors : [toShellError(thrown)];
  const color = usesColor(env, Deno.stderr);
  const style = env.setting("error_style");
  const reports = errors.filter(isShown).map((error) =>
    style === "plain" || style === "short"
      ? reportInWords(error, engine.sources, style === "short")
      : reportError(error, engine.sources, color)
  );
  try {
    writeStderr(reports.join("\n"));
  } catch {
    // With standard error gone there is nowhere left to complain; the status still tells.
  }
  return errors[0]!.exitCode ?? 1;
}
