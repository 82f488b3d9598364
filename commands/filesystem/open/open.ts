import {
  arg,
  type Call,
  coerceText,
  collect,
  command,
  Glob,
  isSequence,
  itemsOf,
  ListStream,
  missingParameter,
  type PipelineData,
  resolvePath,
  ShellError,
  shellError,
  type Span,
  textWithHome,
  toggle,
  type Value,
} from "../../../protocol/mod.ts";
import { internals } from "../../../engine/call.ts";
import { isOpenDatabase, openDatabase } from "../../../storage/database_value.ts";
import { readFileStream, requireStat, statOf } from "../../../system/files.ts";
import { expandPaths, isPattern, pathText } from "../../../system/glob.ts";
import { extensionsOf, formatNeeds, formatOf } from "../../formats/by_extension.ts";
import { contentTypeOf } from "../../formats/content_types.ts";
import { TextFile } from "../../shared/decoding.ts";
import { isLeftOut } from "../path_arguments.ts";

const URL_START = /^https?:\/\//i;
const SQLITE_HEADER = "SQLite format 3\0";
const SMALLEST_DATABASE = 512;

export const open = command({
  name: "open",
  description: "Read a file or URL, as data if a `from` command matches its extension.",
  details: "A SQLite file is opened as a database, whatever its name.",
  searchTerms: ["load", "read", "cat"],
  io: "nothing -> any, string -> any, any -> any",
  rest: { files: arg("oneof<glob, string>", "The files to read") },
  flags: { raw: toggle("Give the bytes as they are", "r") },
  examples: [
    ["Read a file as data", `'{"port": 80}' | save app.json; open app.json | get port`, "80"],
    ["Read it as it is", "'[1]' | save n.json; open --raw n.json", "'[1]'"],
    [
      "Read several tables as one",
      "{n: 1} | save a.csv; {n: 2} | save b.csv; open *.csv",
      "[[n]; [1] [2]]",
    ],
  ],
  needs: (files) =>
    (files.length === 0 ? [undefined] : files).flatMap((file) => {
      if (file === undefined) return ["http get", "from *"];
      return URL_START.test(file) ? ["http get"] : formatNeeds(file, "from");
    }),
  run({ files, flags }, input, call) {
    const named = isLeftOut(files, "files", call) ? [pipedName(input, call)] : files;
    const openers = named.flatMap((file, index) =>
      openersFor(file, flags.raw, call.spanOf("files", index), call)
    );
    if (openers.length > 1) return ListStream.from(contentsOf(openers));
    return openers[0]?.() ?? null;
  },
});

function pipedName(input: PipelineData, call: Call): Glob | string {
  const value = collect(input);
  if (value === null) throw missingParameter("filename");
  return value instanceof Glob ? value : textWithHome(coerceText(value), call.env);
}

/** Files are found at once and opened one at a time, so that any number of them can be read. */
type Opener = () => PipelineData;

function openersFor(file: Glob | string, raw: boolean, span: Span, call: Call): Opener[] {
  const text = pathText(file, call.env);
  if (URL_START.test(text)) {
    return [() => call.invoke("http get", null, { positional: [text], flags: { raw } })];
  }
  const named = resolvePath(text, call.env);
  const paths = isPattern(file) && statOf(named) === undefined
    ? expandPaths(file, call.env, { span })
    : [named];
  return paths.map((path) => () => openFile(path, raw, span, call));
}

function* contentsOf(openers: readonly Opener[]): Generator<Value> {
  for (const opener of openers) {
    const data = opener();
    if (isSequence(data)) yield* itemsOf(data);
    else yield collect(data);
  }
}

function hasSqliteHeader(start: Uint8Array | undefined): boolean {
  return start !== undefined && start.length >= SMALLEST_DATABASE &&
    String.fromCharCode(...start.subarray(0, SQLITE_HEADER.length)) === SQLITE_HEADER;
}

/** The sign of a database in use, for a thread that can't see the main one's connections. */
function hasJournal(path: string): boolean {
  const real = Deno.realPathSync(path);
  return ["-wal", "-journal"].some((suffix) => statOf(real + suffix) !== undefined);
}

/** The file's bytes; `undefined` if it is to be opened as a database. */
function bytesUnlessDatabase(path: string, raw: boolean, span: Span, call: Call) {
  const info = requireStat(path, true, span);
  if (info.isDirectory) {
    throw shellError("io::is_a_directory", "Is a directory", {
      label: `${path} is a folder`,
      span,
    });
  }
  if (raw || !info.isFile) return readFileStream(path, span);
  // Closing a file drops this process's locks on it, so a database in use must not be looked into.
  const isMainThread = internals(call).engine.forward === undefined;
  if (isMainThread ? isOpenDatabase(path, call) : hasJournal(path)) return undefined;
  const bytes = readFileStream(path, span);
  let isKept = false;
  try {
    isKept = !hasSqliteHeader(bytes.peek());
    return isKept ? bytes : undefined;
  } finally {
    if (!isKept) bytes.close();
  }
}

function openFile(path: string, raw: boolean, span: Span, call: Call): PipelineData {
  const bytes = bytesUnlessDatabase(path, raw, span, call);
  if (bytes === undefined) {
    const { forward } = internals(call).engine;
    if (forward === undefined) return openDatabase(path, call);
    return forward({ files: [path], flags: { raw } }, null, call);
  }
  const contentType = contentTypeOf(extensionsOf(path).at(-1) ?? "");
  bytes.metadata = { source: path, contentType };
  if (raw) return bytes;
  const format = formatOf(path, "from", call);
  if (format === undefined) return contentType?.startsWith("text/") ? new TextFile(bytes) : bytes;
  try {
    return call.invoke(`from ${format}`, bytes);
  } catch (cause) {
    bytes.close();
    if (!(cause instanceof ShellError)) throw cause;
    throw shellError("error", `Error while parsing as ${format}`, {
      label: `Could not parse '${path}' with \`from ${format}\``,
      span,
      help: "`open --raw` reads the file without converting it.",
      inner: [cause],
    });
  }
}
