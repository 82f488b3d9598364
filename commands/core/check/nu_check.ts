import { internals } from "../../../engine/call.ts";
import { readScript } from "../../../engine/module_files.ts";
import { parseProgram, type ProgramSource } from "../../../parser/program.ts";
import {
  arg,
  type Call,
  coerceText,
  command,
  expandShorthand,
  fileNameOf,
  joinPath,
  listFrom,
  missingParameter,
  type PipelineData,
  resolvePath,
  shellError,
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
    const moduleName = source.moduleName ??
      (flags["as-module"] ? fileNameOf(source.name).replace(/\.nu$/, "") : undefined);
    const { errors } = parseProgram(engine, scope, { ...source, moduleName });
    if (errors.length === 0 || !flags.debug) return errors.length === 0;
    throw shellError("error", "Failed to parse content", {
      label: errors[0]!.message,
      inner: errors,
    });
  },
});

function sourceOf(written: string | undefined, input: PipelineData, call: Call): ProgramSource {
  if (input !== null) return { name: "input", text: listFrom(input).map(coerceText).join("\n") };
  if (written === undefined) throw missingParameter("path");
  const given = resolvePath(expandShorthand(written, call.env), call.env);
  const isFolder = statOf(given)?.isDirectory;
  const path = isFolder ? joinPath(given, "mod.nu") : given;
  return {
    name: path,
    path,
    text: readScript(path),
    moduleName: isFolder ? fileNameOf(given) : undefined,
  };
}
