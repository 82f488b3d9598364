import {
  arg,
  type Call,
  command,
  DateTime,
  fileNameOf,
  flag,
  type FlagValues,
  type Glob,
  incompatibleParameters,
  incorrectValue,
  missingParameter,
  resolvePath,
  shellError,
  type Span,
  textWithHome,
  toggle,
} from "../../protocol/mod.ts";
import { detailsOf, type NewTime, setTimes } from "../../system/file_details.ts";
import { linkStatOf, namesOnePath, notFound, statOf, withPath } from "../../system/files.ts";
import { expandPaths, hasWildcards, isPattern, pathText } from "../../system/glob.ts";
import { readTouchDate } from "./touch_date.ts";

const touchFlags = {
  reference: flag("path", "Take the times from this file", "r"),
  timestamp: flag("datetime", "Set the times to this", "t"),
  date: flag("string", "Set the times to a date in words, such as '2 days ago'", "d"),
  modified: toggle("Change only the time of modification", "m"),
  access: toggle("Change only the time of access", "a"),
  "no-create": toggle("Don't make a file that is missing", "c"),
  "no-deref": toggle("Change a symbolic link itself, not what it leads to", "s"),
};

export const touch = command({
  name: "touch",
  description: "Make empty files, or set the times of those that exist.",
  searchTerms: ["create", "timestamp"],
  io: "nothing -> nothing",
  rest: { files: arg("oneof<glob, string>", "The files; `-` is standard output") },
  flags: touchFlags,
  examples: [
    ["Make two files", "touch a b; ls | get size", "[0b, 0b]"],
    ["Backdate one", "touch -t 2001-02-03 a; (ls a).0.modified == 2001-02-03", "true"],
  ],
  run({ files, flags }, _, call) {
    if (files.length === 0) throw missingParameter("file paths");
    const times = newTimes(flags, call);
    const accessed = flags.modified && !flags.access ? null : times.accessed;
    const modified = flags.access && !flags.modified ? null : times.modified;
    const followsLink = !flags["no-deref"];
    files.forEach((file, i) => {
      const span = call.spanOf("files", i);
      for (const path of pathsOf(file, call, span)) {
        const isMissing = (followsLink ? statOf : linkStatOf)(path) === undefined;
        if (isMissing && flags["no-create"]) continue;
        withPath(path, span, () => {
          const isNew = isMissing && followsLink;
          if (isNew) Deno.openSync(path, { append: true, create: true }).close();
          if (!isNew || times.accessed !== "now") setTimes(path, accessed, modified, followsLink);
        });
      }
    });
    return null;
  },
});

function pathsOf(file: Glob | string, call: Call, span: Span): string[] {
  const text = pathText(file, call.env);
  if (!isPattern(file) || !hasWildcards(fileNameOf(text)) && namesOnePath(text, call.env)) {
    return [text === "-" ? "/dev/stdout" : resolvePath(text, call.env)];
  }
  const paths = expandPaths(file, call.env, { span });
  if (paths.length > 0) return paths;
  throw shellError("error", `No matches found for glob ${text}`, {
    label: "matches nothing",
    span,
    help: "Quote it to make a file of that name.",
  });
}

function newTimes(
  { reference, timestamp, date, "no-deref": ofLink }: FlagValues<typeof touchFlags>,
  call: Call,
): { accessed: NewTime; modified: NewTime } {
  if (timestamp !== undefined) {
    if (reference === undefined && date === undefined) {
      return { accessed: timestamp.epochNanos, modified: timestamp.epochNanos };
    }
    const why = "--timestamp can't go with --reference or --date";
    throw incompatibleParameters(why, call.spanOf("timestamp"));
  }
  const shifted = (base: bigint | null): NewTime => {
    if (date === undefined) return base ?? "now";
    const time = readTouchDate(date, base ?? DateTime.now().epochNanos);
    if (time === undefined) throw incorrectValue(`Invalid date: ${date}`, call.spanOf("date"));
    return time;
  };
  if (reference === undefined) return { accessed: shifted(null), modified: shifted(null) };
  const path = resolvePath(textWithHome(reference, call.env), call.env);
  if (!(ofLink ? linkStatOf : statOf)(path)) throw notFound(path, call.spanOf("reference"));
  const { accessed, modified } = detailsOf(path, !ofLink);
  return { accessed: shifted(accessed), modified: shifted(modified) };
}
