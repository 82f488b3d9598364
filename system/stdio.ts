import { ByteStream, type Chunk, encodeUtf8, Halt } from "../protocol/mod.ts";
import { posixHost } from "./posix_host.ts";
import { INTERRUPT_CHECK_MS, isWatchingInterrupts, whileWaiting } from "./signals.ts";

export const CHUNK_BYTES = 64 * 1024;
/** Making a buffer takes longer than reading a small file, so one that was hardly used is kept. */
let spareBuffer: Uint8Array | undefined;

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

/** `undefined` at the end. */
export function readChunk(reader: Reader): Uint8Array | undefined {
  const buffer = spareBuffer ?? new Uint8Array(CHUNK_BYTES);
  spareBuffer = undefined;
  const count = reader.readSync(buffer);
  if (count !== null && count >= CHUNK_BYTES / 4) return buffer.subarray(0, count);
  spareBuffer = buffer;
  return count === null ? undefined : buffer.slice(0, count);
}

export function* chunksOf(reader: Reader): Generator<Uint8Array> {
  for (let chunk; (chunk = readChunk(reader));) yield chunk;
}

/**
 * Waits until standard input can be read, unless Ctrl-C comes first, and says whether that was in
 * time. Where there is no way to tell, it says so at once, and the read will wait instead.
 */
export function awaitStdin(milliseconds = Infinity): boolean {
  const deadline = performance.now() + milliseconds;
  while (true) {
    const left = Math.max(deadline - performance.now(), 0);
    if (posixHost()?.poll([0], [], Math.min(left, INTERRUPT_CHECK_MS)) ?? true) return true;
    whileWaiting();
    if (left === 0) return false;
  }
}

const stdin: Reader = {
  readSync(buffer) {
    if (isWatchingInterrupts()) awaitStdin();
    return Deno.stdin.readSync(buffer);
  },
};

export function readStdin(): ByteStream {
  return ByteStream.from("unknown", chunksOf(stdin));
}

/** The bytes of standard input one at a time, so that none is taken from whoever reads next. */
export function* stdinBytes(): Generator<number, void, undefined> {
  for (const byte = new Uint8Array(1); stdin.readSync(byte) !== null;) yield byte[0]!;
}
