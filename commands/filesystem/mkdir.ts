import {
  arg,
  command,
  missingParameter,
  Rec,
  resolvePath,
  ShellError,
  toggle,
} from "../../protocol/mod.ts";
import { withPath } from "../../system/files.ts";
import { pathText } from "../../system/glob.ts";

export const mkdir = command({
  name: "mkdir",
  description: "Make folders, and any above them that are missing.",
  searchTerms: ["directory", "folder", "create"],
  io:
    "nothing -> nothing, nothing -> table<path: string, created: bool, error: oneof<nothing, string>>",
  rest: { rest: arg("oneof<glob, directory>", "The folders to make") },
  flags: { verbose: toggle("Give a table of what became of each path", "v") },
  examples: [["Make nested folders", "mkdir docs/api; ls -s docs | get name", "[api]"]],
  run({ rest, flags }, _, call) {
    if (rest.length === 0) throw missingParameter("directory paths");
    const rows = rest.map((folder, i) => {
      const path = resolvePath(pathText(folder, call.env), call.env);
      try {
        withPath(path, call.spanOf("rest", i), () => Deno.mkdirSync(path, { recursive: true }));
        return Rec.of({ path, created: true, error: null });
      } catch (error) {
        if (!flags.verbose || !(error instanceof ShellError)) throw error;
        return Rec.of({ path, created: false, error: error.message });
      }
    });
    return flags.verbose ? rows : null;
  },
});
