import {
  arg,
  command,
  Filesize,
  flag,
  Glob,
  ListStream,
  Rec,
  resolvePath,
  toggle,
  toText,
} from "../../protocol/mod.ts";
import { linkStatOf, notFound, statOf } from "../../system/files.ts";
import { expandPaths, isPattern, pathPattern, pathText } from "../../system/glob.ts";
import { countOf } from "../shared/counts.ts";
import { type Usage, usageOf } from "./disk_usage.ts";
import { isLeftOut } from "./path_arguments.ts";

export const du = command({
  name: "du",
  description: "Tell how much space files and folders take.",
  searchTerms: ["disk usage", "size"],
  io: "nothing -> table",
  rest: { path: arg("oneof<glob, string>", "What to measure; by default, all in this folder") },
  flags: {
    deref: toggle("Measure what symbolic links lead to", "r"),
    long: toggle("List the folders and files inside each", "l"),
    exclude: flag("glob", "Leave out files that match", "x"),
    "max-depth": flag("int", "How many levels of folders to enter", "d"),
    "min-size": flag("int", "Leave out files of fewer bytes", "m"),
    all: toggle("Let wildcards match hidden files", "a"),
  },
  examples: [["Measure a file", "touch empty; du empty | get apparent", "[0b]"]],
  run({ path: paths, flags }, _, call) {
    const amount = (name: "max-depth" | "min-size") =>
      flags[name] === undefined ? undefined : countOf(flags[name], call.spanOf(name));
    const options = {
      followsLinks: flags.deref,
      itemizes: flags.long,
      maxDepth: amount("max-depth"),
      minSize: amount("min-size"),
      exclude: flags.exclude === undefined
        ? undefined
        : pathPattern(toText(flags.exclude), call.spanOf("exclude")),
    };
    const skipsHidden = paths.length > 0 && !flags.all;
    const found = (isLeftOut(paths, "path", call) ? [new Glob("*")] : paths).flatMap((path, i) => {
      const span = call.spanOf("path", i);
      const matches = expandPaths(path, call.env, { skipsHidden, span });
      if (matches.length > 0 || isPattern(path)) return matches;
      throw notFound(resolvePath(pathText(path, call.env), call.env), span);
    });
    return ListStream.from(found).map((item) => {
      const path = item as string;
      const target = statOf(path);
      const info = target && (target.isDirectory || flags.deref) ? target : linkStatOf(path);
      return info && row(usageOf(path, info, options), flags.long);
    });
  },
});

function row({ path, apparent, physical, folders, files }: Usage, isLong: boolean): Rec {
  const table = (parts: Usage[]) => parts.length > 0 ? parts.map((part) => row(part, true)) : null;
  return Rec.of({
    path,
    apparent: new Filesize(apparent),
    physical: new Filesize(physical),
    ...isLong ? { directories: table(folders), files: table(files) } : {},
  });
}
