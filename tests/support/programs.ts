/** What some tests need, and a platform or a developer's machine may lack. */
import { inheritedEnvironment } from "../../engine/environment.ts";
import { findExecutable } from "../../system/executables.ts";

/** What Linux and macOS have, and Windows has not. */
const UNIX_FEATURES = [
  "#! lines",
  "file modes",
  "named pipes",
  "process groups",
  "resource limits",
  "signals",
  "the exec call",
  "the TZ variable",
];

/**
 * The one way to skip a test: options for `Deno.test`, which report it as ignored if a feature
 * above, or a program, is absent. On Linux with `CI=true` that is a failure instead, so that a green
 * run has left nothing out.
 */
export function needing(...needs: string[]): { ignore: boolean } {
  const env = inheritedEnvironment();
  const absent = needs.filter((need) =>
    UNIX_FEATURES.includes(need)
      ? Deno.build.os === "windows"
      : findExecutable(need, env) === undefined
  );
  if (absent.length > 0 && Deno.build.os === "linux" && Deno.env.get("CI") === "true") {
    throw new Error(`These tests need ${absent.join(" and ")}, and may not be skipped in CI.`);
  }
  return { ignore: absent.length > 0 };
}
