import type { Redirection } from "../parser/ast.ts";
import {
  ByteStream,
  type Chunk,
  coerceText,
  isSequence,
  itemsOf,
  type OutputFile,
  Outputs,
  type PipelineData,
  resolvePath,
  textWithHome,
  type Value,
} from "../protocol/mod.ts";
import { withPath } from "../system/files.ts";
import { writeAll } from "../system/stdio.ts";
import type { Frame } from "./frame.ts";

/** Applies one redirection. A file holds for every command inside; a pipe only for the last. */
export function redirectOutputs(
  frame: Frame,
  outputs: Outputs,
  { source, append, file }: Redirection,
  target: Value,
): Outputs {
  const { statements } = outputs;
  if (file === undefined) {
    return outputs.toward(source === "both" ? "pipe" : statements.stdout, "pipe");
  }
  const path = resolvePath(textWithHome(coerceText(target), frame.env), frame.env);
  const options = { write: true, create: true, append, truncate: !append };
  withPath(path, undefined, () => Deno.openSync(path, options).close());
  const redirected = ({ stdout, stderr }: Outputs, rest?: Outputs) =>
    new Outputs(
      source === "stderr" ? stdout : { path },
      source === "stdout" ? stderr : { path },
      rest,
    );
  return redirected(outputs, redirected(statements));
}

/** Writes an internal command's result to the file that its output was redirected to. */
export function writeRedirected(data: PipelineData, outputs: Outputs): PipelineData {
  // With `o> file e>| next`, the data is the error stream, on its way down the pipeline.
  if (data === null || (outputs.stderr === "pipe" && data instanceof ByteStream)) return data;
  const { path } = outputs.stdout as OutputFile;
  withPath(path, undefined, () => {
    using file = Deno.openSync(path, { append: true });
    const write = (chunk: Chunk) => writeAll(file, chunk);
    const chunkOf = (value: Value) => value instanceof Uint8Array ? value : coerceText(value);
    if (data instanceof ByteStream) data.forEach(write);
    else if (isSequence(data)) itemsOf(data).forEach((item) => write(`${coerceText(item)}\n`));
    else write(chunkOf(data));
  });
  return null;
}
