import {
  arg,
  type Call,
  command,
  type Glob,
  missingParameter,
  parentOf,
  Rec,
  resolvePath,
  SEPARATOR,
  ShellError,
  shellError,
  type Span,
  toggle,
} from "../../protocol/mod.ts";
import { entriesOf, isInside, linkStatOf, notFound, withPath } from "../../system/files.ts";
import { expandPaths, isPattern, pathText } from "../../system/glob.ts";
import { moveToTrash } from "../../system/trash.ts";
import { confirm } from "./confirm.ts";

export const rm = command({
  name: "rm",
  description: "Remove files and folders.",
  details: "If one can't be removed, the others still are, and the first failure is reported.",
  searchTerms: ["delete", "remove", "erase"],
  io:
    "nothing -> nothing, nothing -> table<path: string, deleted: bool, error: oneof<nothing, string>>",
  rest: { paths: arg("oneof<glob, string>", "What to remove") },
  flags: {
    trash: toggle("Move to the trash instead", "t"),
    permanent: toggle("Skip the trash, whatever rm.always_trash says", "p"),
    recursive: toggle("Remove folders, with all that is in them", "r"),
    force: toggle("Say nothing of paths that don't exist", "f"),
    verbose: toggle("Give a table of what became of each path", "v"),
    interactive: toggle("Ask before each removal", "i"),
    "interactive-once": toggle("Ask once, before removing anything", "I"),
    all: toggle("Let wildcards match hidden files", "a"),
  },
  examples: [
    ["Remove by pattern", "touch a.tmp b.txt; rm *.tmp; ls | get name", "['b.txt']"],
    ["Remove a folder, if it is there", "mkdir build/out; rm -rf build dist; ls", "[]"],
  ],
  run({ paths, flags }, _, call) {
    if (paths.length === 0) throw missingParameter("paths");
    const usesTrash = flags.trash ||
      !flags.permanent && call.env.setting("rm", "always_trash") === true;
    const failures: ShellError[] = [];
    const rows: Rec[] = [];
    /** Runs one step for a path. A failure is held back, so that the other paths get their turn. */
    const attempt = (path: string, step: () => void) => {
      try {
        step();
      } catch (error) {
        if (!(error instanceof ShellError)) throw error;
        failures.push(error);
        rows.push(Rec.of({ path, deleted: false, error: error.message }));
      }
    };
    const targets = new Map<string, Span>();
    paths.forEach((path, i) => {
      const span = call.spanOf("paths", i);
      const found = expandPaths(path, call.env, { skipsHidden: !flags.all, span });
      if (found.length === 0 && !flags.force) {
        attempt(
          resolvePath(pathText(path, call.env), call.env),
          () => refuseMissing(path, call, span),
        );
      }
      for (const each of found) targets.set(checked(each, call, span), span);
    });
    if (flags["interactive-once"] && !confirm(`Remove ${targets.size} paths?`)) return null;

    const remove = (path: string, span: Span): boolean => {
      const info = linkStatOf(path);
      // It went with a folder that was named earlier.
      if (info === undefined && linkStatOf(parentOf(path)) === undefined) return true;
      if (flags.interactive && !confirm(`Remove '${path}'?`)) return false;
      if (!flags.recursive && info?.isDirectory) refuseFullFolder(path, span);
      if (usesTrash) moveToTrash(path, call.env);
      else withPath(path, span, () => Deno.removeSync(path, { recursive: flags.recursive }));
      return true;
    };
    for (const [path, span] of targets) {
      attempt(path, () => rows.push(Rec.of({ path, deleted: remove(path, span), error: null })));
    }
    if (flags.verbose) return rows;
    if (failures.length > 0) throw failures[0];
    return null;
  },
});

function refuseMissing(path: Glob | string, call: Call, span: Span): never {
  const text = pathText(path, call.env);
  if (!isPattern(path)) throw notFound(resolvePath(text, call.env), span);
  throw shellError("error", "File(s) not found", { label: `nothing matches '${text}'`, span });
}

/** Refuses, before anything is removed, what is almost surely a slip. */
function checked(path: string, call: Call, span: Span): string {
  const bare = path.length > 1 && path.endsWith(SEPARATOR) ? path.slice(0, -1) : path;
  const info = linkStatOf(bare);
  if (info?.isSymlink && bare !== path) {
    throw shellError("error", `Cannot remove \`${path}\`: is a directory`, {
      label: "this names the folder that a link leads to",
      span,
      help: "Leave out the trailing slash to remove the link itself.",
    });
  }
  if (info?.isDirectory && isInside(call.env.cwd, info)) {
    throw shellError("error", "Cannot remove any parent directory", {
      label: "the working directory is in here",
      span,
    });
  }
  return bare;
}

function refuseFullFolder(path: string, span: Span): void {
  if (entriesOf(path).length === 0) return;
  throw shellError("error", `Cannot remove ${path}. Try --recursive`, {
    label: "cannot remove non-empty directory",
    span,
  });
}
