/** Commands that take a path apart as text. */
import {
  arg,
  Columns,
  command,
  expandShorthand,
  extensionOf,
  flag,
  joinPath,
  Rec,
  shellError,
} from "../../protocol/mod.ts";
import { baseName, componentsOf, dirName, mapPaths, withoutPrefix } from "./components.ts";

export const PATH_FIELDS = ["parent", "stem", "extension"];
const IO = "string -> string, list<string> -> list<string>";

export const pathBasename = command({
  name: "path basename",
  description: "Get the last component of a path.",
  io: IO,
  isConst: true,
  flags: { replace: flag("string", "Give the whole path, with this as its last component", "r") },
  examples: [
    ["The name of a file", "'/var/log/boot.log' | path basename", "'boot.log'"],
    ["Name its sibling", "'/var/log/boot.log' | path basename -r auth.log", "'/var/log/auth.log'"],
  ],
  run: ({ flags: { replace } }, input) =>
    mapPaths(input, (path) => {
      const name = baseName(path);
      return replace === undefined ? name : joinPath(name === "" ? path : dirName(path)!, replace);
    }),
});

export const pathDirname = command({
  name: "path dirname",
  description: "Get the folder that a path is in.",
  io: IO,
  isConst: true,
  flags: {
    replace: flag("string", "Give the whole path, with this as its folder", "r"),
    "num-levels": flag("int", "How many levels to go up; 1 by default", "n"),
  },
  examples: [
    ["The folder of a file", "'/var/log/boot.log' | path dirname", "'/var/log'"],
    ["Move it", "'/var/log/boot.log' | path dirname -n 2 -r /old", "'/old/log/boot.log'"],
  ],
  run: ({ flags: { replace, "num-levels": levels = 1 } }, input) =>
    mapPaths(input, (path) => {
      let folder = path;
      for (let level = 0; level < levels; level++) {
        const above = dirName(folder);
        if (above === undefined) break;
        folder = above;
      }
      if (replace === undefined) return folder;
      const below = withoutPrefix(path, folder)!;
      return below === "" ? replace : joinPath(replace, below);
    }),
});

export const pathSplit = command({
  name: "path split",
  description: "Split a path into its components.",
  io: "string -> list<string>, list<string> -> list<list<string>>",
  isConst: true,
  examples: [["The root is one too", "'/usr/local/bin' | path split", "['/', usr, local, bin]"]],
  run: (_, input) => mapPaths(input, componentsOf),
});

export const pathParse = command({
  name: "path parse",
  description: "Split a path into its folder, stem and extension.",
  io: "string -> record, list<string> -> table",
  isConst: true,
  flags: { extension: flag("string", "The extension to look for, without its dot", "e") },
  examples: [
    ["A plain file", "'src/app.ts' | path parse", "{parent: src, stem: app, extension: ts}"],
    ["A double extension", "'logs.tar.xz' | path parse -e tar.xz | get stem", "'logs'"],
  ],
  run({ flags }, input) {
    const fields = Columns.of(PATH_FIELDS);
    return mapPaths(input, (path) => {
      const name = baseName(path);
      const extension = flags.extension ?? extensionOf(name);
      const hasIt = flags.extension !== "" && name.endsWith(`.${extension}`);
      const stem = hasIt ? name.slice(0, -extension.length - 1) : name;
      return new Rec(fields, [dirName(path) ?? "", stem, hasIt ? extension : ""]);
    });
  },
});

export const pathRelativeTo = command({
  name: "path relative-to",
  description: "Get the part of a path that lies below a folder.",
  io: IO,
  isConst: true,
  required: { path: arg("string", "The folder that the path starts with") },
  examples: [["Drop a prefix", "'/srv/www/img' | path relative-to /srv", "'www/img'"]],
  run({ path: folder }, input, { env, head }) {
    return mapPaths(input, (path) => {
      const below = withoutPrefix(expandShorthand(path, env), expandShorthand(folder, env));
      if (below !== undefined) return below;
      throw shellError("cant_convert", "Can't make the path relative: prefix not found.", {
        label: `'${path}' is not under '${folder}'`,
        span: head,
      });
    });
  },
});
