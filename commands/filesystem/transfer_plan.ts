/** What `cp` and `mv` share: their flags, and the pairing of sources with destinations. */
import {
  type Call,
  fileNameOf,
  type FlagValues,
  type Glob,
  joinPath,
  resolvePath,
  SEPARATOR,
  shellError,
  toggle,
} from "../../protocol/mod.ts";
import { detailsOf } from "../../system/file_details.ts";
import { notFound, statOf } from "../../system/files.ts";
import { expandPaths, isPattern, pathText } from "../../system/glob.ts";
import { writeStderr } from "../../system/stdio.ts";
import { type CopyOptions, refusal } from "../../system/transfer.ts";
import { confirm } from "./confirm.ts";

export const transferFlags = {
  interactive: toggle("Ask before overwriting a file", "i"),
  update: toggle("Overwrite only files that are older than their source", "u"),
  "no-clobber": toggle("Never overwrite a file", "n"),
  progress: toggle("Show how far the copying of each file has come", "p"),
  all: toggle("Let wildcards match hidden files", "a"),
};
type Flags = FlagValues<typeof transferFlags>;

export interface Transfer {
  readonly from: string;
  readonly to: string;
}

/** The words are those of a rest parameter named `paths`; the last is the destination. */
export function planTransfers(paths: readonly (Glob | string)[], flags: Flags, call: Call) {
  const last = paths.at(-1);
  if (last === undefined || paths.length < 2) {
    throw shellError("error", `Missing ${last ? "destination path" : "file operand"}`, {
      label: "needs a source and a destination",
    });
  }
  const sources = paths.slice(0, -1).flatMap((path, i) => {
    const span = call.spanOf("paths", i);
    const found = expandPaths(path, call.env, { skipsHidden: !flags.all, span });
    if (found.length > 0) return found;
    const text = pathText(path, call.env);
    if (!isPattern(path)) throw notFound(resolvePath(text, call.env), span);
    throw shellError("io::file_not_found", "File not found", {
      label: `nothing matches '${text}'`,
      span,
    });
  });
  const target = resolvePath(pathText(last, call.env), call.env);
  if (!statOf(target)?.isDirectory) {
    const from = sources[0]!;
    if (sources.length === 1 && (!target.endsWith(SEPARATOR) || statOf(from)?.isDirectory)) {
      return [{ from, to: target }];
    }
    throw refusal(`The target '${target}' is not a directory`)
      .at(call.spanOf("paths", paths.length - 1));
  }
  return withoutClashes(sources.map((from) => ({ from, to: joinPath(target, fileNameOf(from)) })));
}

/** Of two files with one name, the second would overwrite the first. */
function withoutClashes(transfers: readonly Transfer[]): Transfer[] {
  const origins = new Map<string, string>();
  return transfers.filter(({ from, to }) => {
    const other = origins.get(to);
    origins.set(to, from);
    if (other === undefined || other === from) return other === undefined;
    if (statOf(from)?.isDirectory) return true;
    throw refusal(`Both '${other}' and '${from}' would become '${to}'`);
  });
}

export function mayReplace(flags: Flags, from: string, to: string): boolean {
  if (flags["no-clobber"]) return false;
  const modified = (path: string) => detailsOf(path, statOf(path) !== undefined).modified ?? 0n;
  if (flags.update && modified(from) <= modified(to)) return false;
  return !flags.interactive || confirm(`Overwrite '${to}'?`);
}

export function progressMeter(flags: Flags): CopyOptions["onProgress"] {
  if (!flags.progress || !Deno.stderr.isTerminal()) return undefined;
  let shown = "";
  return (from, done, total) => {
    const line = done >= total ? "" : `${Math.floor(done / total * 100)}% ${fileNameOf(from)}`;
    if (line !== shown) writeStderr(`\r\x1b[K${shown = line}`);
  };
}
