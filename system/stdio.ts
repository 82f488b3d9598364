import { ByteStream, type Chunk, encodeUtf8, Halt } from "../protocol/mod.ts";

export const CHUNK_BYTES = 64 * 1024;

interface Writer {
  writeSync(bytes: Uint8Array): number;
}

interface Reader {
  readSync(buffer: Uint8Array): number | null;
}

export function writeAll(writer: Writer, chunk: Chunk): void {
  const bytes = typeof chunk === "string" ? encodeUtf8(chunk) : chunk;
  for (let done = 0; done < bytes.length;) done += writer.writeSync(bytes.subarray(done));
}

/** When the reader has gone, as `head` does, the program ends without a word. */
function writeStandard(writer: Writer, chunk: Chunk): void {
  try {
    writeAll(writer, chunk);
  } catch (error) {
    throw error instanceof Deno.errors.BrokenPipe ? new Halt("closed-pipe", 141) : error;
  }
}

export function writeStdout(chunk: Chunk): void {
  writeStandard(Deno.stdout, chunk);
}

export function writeStderr(chunk: Chunk): void {
  writeStandard(Deno.stderr, chunk);
}

export function* chunksOf(reader: Reader): Generator<Uint8Array> {
  while (true) {
    const buffer = new Uint8Array(CHUNK_BYTES);
    const count = reader.readSync(buffer);
    if (count === null) return;
    yield buffer.subarray(0, count);
  }
}

export function readStdin(): ByteStream {
  return ByteStream.from("unknown", chunksOf(Deno.stdin));
}
