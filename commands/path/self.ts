import {
  arg,
  command,
  isAbsolute,
  joinPath,
  normalizePath,
  parentOf,
  shellError,
} from "../../protocol/mod.ts";

export const pathSelf = command({
  name: "path self",
  description: "Get the absolute path of the script or module that holds this call.",
  details: "It is usually kept in a constant: `const here = path self`.",
  io: "nothing -> string",
  isConst: true,
  optional: { path: arg("path", "A path to resolve from that file's folder instead") },
  examples: [["The folder of this script", "path self ."]],
  run({ path }, _, call) {
    const file = call.sources.fileOf(call.head)?.name;
    if (file === undefined || !isAbsolute(file)) {
      throw shellError("io::file_not_found", "Couldn't find the current file.", {
        label: "this code is not in a file",
      });
    }
    return path === undefined ? file : normalizePath(joinPath(parentOf(file), path));
  },
});
