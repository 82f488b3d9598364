import { internals } from "../../../engine/call.ts";
import { readScript } from "../../../engine/module_files.ts";
import { moduleNameOf } from "../../../parser/modules.ts";
import { parseProgram, type ProgramSource } from "../../../parser/program.ts";
import { findSource } from "../../../parser/source_files.ts";
import {
  arg,
  type Call,
  coerceText,
  command,
  joinPath,
  listFrom,
  missingParameter,
  type PipelineData,
  resolvePath,
  shellError,
  Stream,
  toggle,
} from "../../../protocol/mod.ts";
import { statOf } from "../../../system/files.ts";

export const nuCheck = command({
  name: "nu-check",
  description: "Say whether a script or module parses, without running it.",
  category: "strings",
  searchTerms: ["syntax", "validate", "lint"],
  io: "nothing -> bool, string -> bool, list<any> -> bool, any -> bool",
  needs: () => ["*"],
  optional: { path: arg("string", "The file, or a module's folder, if the text is not piped in") },
  flags: {
    "as-module": toggle("Read it as a module", "m"),
    debug: toggle("Fail with the errors, rather than giving false", "d"),
  },
  examples: [
    ["Check some text", "'1 +' | nu-check", "false"],
    ["Check a module", "'export def hi [] {}' | nu-check --as-module", "true"],
  ],
  needsMainThread: true,
  run({ path, flags }, input, call) {
    const { engine, scope } = internals(call);
    const source = sourceOf(path, input, call);
    if (source === undefined && !flags.debug) return false;
    if (source === undefined) throw shellError("error", "This folder has no mod.nu file.");
    const moduleName = source.moduleName ??
      (flags["as-module"] ? moduleNameOf(source.name) : undefined);
    // Nushell finds these only after parsing.
    const errors = parseProgram(engine, scope, { ...source, moduleName }).errors
      .filter(({ code }) => !code?.startsWith("nu::compile::"));
    if (errors.length === 0 || !flags.debug) return errors.length === 0;
    throw shellError("error", "Failed to parse content", {
      label: errors[0]!.message,
      inner: errors,
    });
  },
});

/** `undefined` for a folder that is no module. */
function sourceOf(
  written: string | undefined,
  input: PipelineData,
  call: Call,
): ProgramSource | undefined {
  // Inside `each`, whatever the item is arrives as input.
  if (typeof input === "string" || input instanceof Stream || (input !== null && !written)) {
    return { name: "input", text: listFrom(input).map(coerceText).join("\n") };
  }
  if (written === undefined) throw missingParameter("path");
  const { engine, scope } = internals(call);
  const given = findSource(engine.files, scope, call.env.cwd, written)?.path ??
    resolvePath(written, call.env);
  const isFolder = statOf(given)?.isDirectory;
  const path = isFolder ? joinPath(given, "mod.nu") : given;
  if (isFolder && statOf(path) === undefined) return undefined;
  return {
    name: path,
    path,
    text: readScript(path),
    moduleName: isFolder ? moduleNameOf(given) : undefined,
  };
}
