import {
  arg,
  ByteStream,
  type Call,
  type Chunk,
  coerceText,
  command,
  concatBytes,
  DateTime,
  encodeUtf8,
  filesizeText,
  flag,
  Float,
  Glob,
  isList,
  ListStream,
  type PipelineData,
  resolvePath,
  ShellError,
  shellError,
  type Span,
  Stream,
  textWithHome,
  toggle,
  typeName,
  type Value,
} from "../../../protocol/mod.ts";
import { ChildStream } from "../../../system/child_stream.ts";
import { statOf } from "../../../system/files.ts";
import { writeStderr } from "../../../system/stdio.ts";
import { formatNeeds, formatOf } from "../../formats/by_extension.ts";
import { textStream } from "../../shared/text_stream.ts";
import { type Content, writeFile } from "./destination.ts";

export const save = command({
  name: "save",
  description: "Write the input to a file, converted by the `to` command for its extension.",
  details: "A file that is replaced stays as it was until all of its new content is written.",
  searchTerms: ["write", "append", "redirection"],
  commitsInput: true,
  io: "any -> nothing",
  required: { filename: arg("path", "The file to write") },
  flags: {
    stderr: flag("path", "A file for the standard error of an external command", "e"),
    raw: toggle("Don't convert by the extension", "r"),
    append: toggle("Add to the end of the file", "a"),
    force: toggle("Replace the file if it exists", "f"),
    progress: toggle("Show on a terminal how much is written", "p"),
  },
  examples: [
    ["The extension picks the format", "{a: 1} | save a.csv; open --raw a.csv", '"a\\n1\\n"'],
    ["Add to a file", "'to' | save log; 'day' | save --append log; open log", "'today'"],
  ],
  needs: ([filename]) => formatNeeds(filename, "to"),
  upstream: (given) => given.includes("stderr") ? { stderr: "capture" } : {},
  run({ filename, flags }, input, call) {
    try {
      const target = (name: string, parameter: string) => {
        const path = resolvePath(textWithHome(name, call.env), call.env);
        const span = call.spanOf(parameter);
        checkDestination(path, flags, input, span);
        return { path, span };
      };
      const output = target(filename, "filename");
      const errors = flags.stderr === undefined ? undefined : target(flags.stderr, "stderr");
      const content = contentOf(flags.raw ? input : formatted(input, output.path, call));
      const shown = flags.progress && Deno.stderr.isTerminal() ? withProgress(content) : content;
      try {
        writeFile(output.path, flags.append, shown, output.span);
      } finally {
        if (errors !== undefined) {
          const captured = input instanceof ChildStream ? input.child.captured : "";
          const append = flags.append || errors.path === output.path;
          writeFile(errors.path, append, (write) => write(captured), errors.span);
        }
      }
      return null;
    } finally {
      if (input instanceof Stream) input.close();
    }
  },
});

function checkDestination(
  path: string,
  flags: { readonly append: boolean; readonly force: boolean },
  input: PipelineData,
  span: Span,
): void {
  if (!flags.append && !flags.force && statOf(path) !== undefined) {
    throw shellError("error", "Destination file already exists", {
      label: `'${path}' already exists`,
      span,
      help: "Replace it with --force, or add to it with --append.",
    });
  }
  if (flags.append && input instanceof Stream && input.metadata?.source === path) {
    throw shellError("error", "pipeline input and output are the same file", {
      label: `can't add to '${path}' while it is being read`,
      span,
      help: "Put `collect` before `save`.",
    });
  }
}

/** Text is taken to be in its format already. */
function formatted(input: PipelineData, path: string, call: Call): PipelineData {
  if (typeof input === "string" || input instanceof ByteStream) return input;
  const format = formatOf(path, "to", call);
  return format === undefined ? input : call.invoke(`to ${format}`, input);
}

/** A value that can't be saved fails here, before any file is made. */
function contentOf(data: PipelineData): Content {
  if (data instanceof ByteStream) return (write) => data.forEach(write);
  if (data instanceof ListStream) {
    return (write) => textStream(data, lineOf, "unknown").forEach(write);
  }
  if (!isList(data)) {
    const chunk = chunkOf(data);
    return (write) => write(chunk);
  }
  const lines = data.map(lineOf);
  if (lines.every((line) => typeof line === "string")) {
    return (write) => write(lines.join("") || "\n");
  }
  return (write) => lines.forEach((line) => write(line));
}

function lineOf(item: Value): Chunk {
  const chunk = chunkOf(item);
  return typeof chunk === "string" ? `${chunk}\n` : concatBytes([chunk, encodeUtf8("\n")]);
}

function chunkOf(value: Value): Chunk {
  if (value instanceof Uint8Array) return value;
  if (value instanceof ShellError) throw value;
  const isPlain = value instanceof Float || value instanceof DateTime || value instanceof Glob;
  if (isPlain || typeof value !== "object") return coerceText(value);
  throw shellError("unsupported_input", "Unsupported input", {
    label: `cannot save ${typeName(value)}: no \`to\` converter matches the file's extension`,
    help: "Serialize it first, as in `to json | save FILE`, or `table | save FILE`.",
  });
}

const REDRAW_MS = 100;

function withProgress(content: Content): Content {
  return (write) => {
    let [bytes, drawnAt] = [0, 0];
    const draw = (end: string) => writeStderr(`\r\x1b[K${filesizeText(bytes)} written${end}`);
    try {
      content((chunk) => {
        const encoded = typeof chunk === "string" ? encodeUtf8(chunk) : chunk;
        write(encoded);
        bytes += encoded.length;
        if (performance.now() - drawnAt < REDRAW_MS) return;
        drawnAt = performance.now();
        draw("");
      });
    } finally {
      draw("\n");
    }
  };
}
