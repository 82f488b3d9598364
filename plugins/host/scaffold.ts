/** The files that `plugin new` writes. */
import * as SDK_SOURCES from "./sdk_sources.ts";
import { ownRuntime } from "./command_line.ts";

export const SDK_FOLDER = "nook_sdk";

/** `name` must be safe to stand in source as it is. */
export function pluginSource(name: string): string {
  return `#!/bin/sh
//usr/bin/env true; exec sh "$(dirname "$0")/${SDK_FOLDER}/run.sh" "$0" "$@"
// The line above is a comment to TypeScript. To sh, it is how to run this file.
import { arg, command, serve, toggle } from "./${SDK_FOLDER}/mod.ts";

const greeting = command({
  name: "${name}",
  description: "Greet someone by name.",
  io: "nothing -> string",
  required: { name: arg("string", "Whom to greet") },
  flags: { loud: toggle("Use capitals", "l") },
  examples: [["Greet the world", "${name} world", "'Hello, world!'"]],
  run({ name, flags }) {
    const text = \`Hello, \${name}!\`;
    return flags.loud ? text.toUpperCase() : text;
  },
});

serve({ version: "0.1.0", commands: [greeting] });
`;
}

function launcher(): string {
  const runtime = ownRuntime().map((word) => `'${word.replaceAll("'", "'\\''")}'`);
  return `#!/bin/sh
# Runs a plugin on Deno, else on nook, else on whatever ran \`plugin new\`.
command -v deno >/dev/null && exec deno run --quiet -A "$@"
command -v nook >/dev/null && exec nook --run-plugin "$@"
exec ${runtime.join(" ")} "$@"
`;
}

/** A copy of the SDK, by path within its folder. */
export function sdkFiles(): Record<string, string> {
  return {
    ...SDK_SOURCES,
    "mod.ts": `export * from "./plugins/sdk/mod.ts";\n`,
    "testing.ts": `export * from "./plugins/sdk/testing.ts";\n`,
    "run.sh": launcher(),
  };
}
