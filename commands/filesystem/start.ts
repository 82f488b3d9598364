import { internals } from "../../engine/call.ts";
import { exportedVariables } from "../../engine/environment.ts";
import { arg, command, expandShorthand, resolvePath, shellError } from "../../protocol/mod.ts";
import { Child } from "../../system/child.ts";
import { findExecutable } from "../../system/executables.ts";
import { statOf, withPath } from "../../system/files.ts";

/** Programs that open things, best first, with the words that go before the target. */
const OPENERS = Deno.build.os === "darwin"
  ? [["open"]]
  : Deno.build.os === "windows"
  ? [["rundll32", "url.dll,FileProtocolHandler"]]
  : [["xdg-open"], ["gio", "open"], ["gnome-open"], ["kde-open"], ["wslview"]];

export const start = command({
  name: "start",
  description: "Open a file, folder or URL in the application that the desktop has for it.",
  searchTerms: ["launch", "xdg-open", "browser"],
  io: "nothing -> any",
  required: { path: arg("string", "What to open") },
  examples: [],
  run({ path }, _, call) {
    const { env } = call;
    const file = resolvePath(expandShorthand(path, env), env);
    const target = statOf(file) !== undefined ? file : URL.canParse(path) ? path : undefined;
    if (target === undefined) {
      throw shellError("error", `Cannot find file or URL: ${path}`, {
        label: "neither a file nor a URL",
        span: call.spanOf("path"),
      });
    }
    const options = {
      cwd: env.cwd,
      env: exportedVariables(internals(call).frame),
      stdin: "null",
      stdout: "null",
      stderr: "null",
    } as const;
    for (const [name, ...words] of OPENERS) {
      const program = findExecutable(name!, env);
      if (program === undefined) continue;
      const launch = () => new Child({ ...options, program, args: [...words, target] });
      if (withPath(program, undefined, launch).wait().code === 0) return null;
    }
    throw shellError("external_command", "External command failed", {
      label: `nothing could open '${target}'`,
      help: `nook tried ${OPENERS.map(([name]) => name).join(", ")}.`,
    });
  },
});
