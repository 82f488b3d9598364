/** Programs that some tests need, and that a developer's machine may lack. */
import { inheritedEnvironment } from "../../engine/environment.ts";
import { findExecutable } from "../../system/executables.ts";

/**
 * Options for `Deno.test`, which report the test as ignored if one of the programs is absent.
 * With `CI=true` that is a failure instead, so that a green run has left nothing out.
 */
export function needing(...programs: string[]): { ignore: boolean } {
  const env = inheritedEnvironment();
  const absent = programs.filter((program) => findExecutable(program, env) === undefined);
  if (absent.length > 0 && Deno.env.get("CI") === "true") {
    throw new Error(`These tests need ${absent.join(" and ")}, and may not be skipped in CI.`);
  }
  return { ignore: absent.length > 0 };
}
