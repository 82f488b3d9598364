import { MAX_UNPACKED_BYTES, pastLimit } from "../../protocol/limits.ts";
import { shellError } from "../../protocol/mod.ts";

/** Loaded on first use, as importing it would add 30 ms to every `open` of an unknown name. */
export function zlib() {
  return process.getBuiltinModule("node:zlib");
}

export function tooLargeUnpacked() {
  return pastLimit("unpacked bytes", MAX_UNPACKED_BYTES);
}

export function unpack(
  method: "brotliDecompressSync" | "inflateRawSync",
  bytes: Uint8Array,
): Uint8Array {
  try {
    const buffer = zlib()[method](bytes, { maxOutputLength: MAX_UNPACKED_BYTES });
    return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
  } catch (error) {
    if (error instanceof RangeError) throw tooLargeUnpacked();
    throw shellError("error", "The compressed data is damaged.", {
      label: (error as Error).message,
    });
  }
}
