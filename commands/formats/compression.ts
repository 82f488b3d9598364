import { MAX_UNPACKED_BYTES, pastLimit } from "../../protocol/limits.ts";
import { concatBytes, shellError } from "../../protocol/mod.ts";

/** Loaded on first use, as importing it would add 30 ms to every `open` of an unknown name. */
export function zlib() {
  return process.getBuiltinModule("node:zlib");
}

export function tooLargeUnpacked() {
  return pastLimit("unpacked bytes", MAX_UNPACKED_BYTES);
}

/** What zlib gives when it is asked for `info`. */
interface Unpacked {
  readonly buffer: Uint8Array;
  readonly engine: { readonly bytesWritten: number };
}

export function unpack(
  method: "brotliDecompressSync" | "inflateRawSync",
  bytes: Uint8Array,
): Uint8Array {
  try {
    // Deno takes a stream that is cut short for a whole one, but only such a stream reads on into
    // a byte added to its end.
    const padded = concatBytes([bytes, new Uint8Array(1)]);
    const options = { maxOutputLength: MAX_UNPACKED_BYTES, info: true };
    const { buffer, engine } = zlib()[method](padded, options) as unknown as Unpacked;
    if (engine.bytesWritten > bytes.length) throw new Error("it ends too soon");
    return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
  } catch (error) {
    if (error instanceof RangeError) throw tooLargeUnpacked();
    throw shellError("error", "The compressed data is damaged.", {
      label: (error as Error).message,
    });
  }
}
